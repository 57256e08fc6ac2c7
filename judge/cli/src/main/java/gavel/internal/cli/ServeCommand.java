package gavel.internal.cli;

import gavel.internal.base.fault.UserError;
import gavel.internal.problem.Overrides;
import gavel.internal.problem.Problem;
import java.net.URI;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "serve",
        description = "Run the online judge for a course.",
        footer =
                "%nGAVEL_ADMIN_TOKEN sets the teacher's token; without it, each start makes a new one.%nWith --broker, the server and its workers need the same GAVEL_WORKER_TOKEN.")
final class ServeCommand implements Callable<Integer> {
    private final CommandContext context;

    @Parameters(arity = "0..*", paramLabel = "PROBLEM", description = ProblemArgument.HELP + " More can be uploaded.")
    private List<String> problems = new ArrayList<>();

    @Option(
            names = "--data",
            required = true,
            paramLabel = "DIR",
            description = "Where the roster, submissions and results are kept.")
    private Path data = Path.of("");

    @Option(names = "--port", paramLabel = "N", description = "Default: 8080. With 0, any free one.")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where to listen. Default: 127.0.0.1, this machine only.")
    private String host = "127.0.0.1";

    @Option(names = "--url", paramLabel = "URL", description = "The address that people use, behind a proxy.")
    private @Nullable String url;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "For deadlines, such as Europe/Berlin. Default: this machine's.")
    private @Nullable String zone;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Make fresh data of the same shape. It is remembered in DIR.")
    private @Nullable Long seed;

    @Option(names = "--points-by-test", description = MarkingOptions.BY_TEST)
    private boolean pointsByTest;

    @Mixin
    private JudgingOptions judging = new JudgingOptions();

    @Mixin
    private BrokerOptions broker = new BrokerOptions();

    @Mixin
    private MachineOptions machine = new MachineOptions();

    ServeCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > 65_535) {
            throw new UserError("--port must be between 0 and 65535.");
        }
        Overrides overrides = judging.overrides(pointsByTest);
        List<Problem> read = problems.stream()
                .map(name -> overrides.applyTo(context.problems().read(name)))
                .toList();
        URI address = url == null ? null : BrokerOptions.address("--url", url);
        ServerLauncher.open(context, machine.sandboxed(context), broker)
                .serve(read, overrides, data, host, port, address, zone(), seed);
        return Main.WELL;
    }

    private ZoneId zone() {
        try {
            return zone == null ? ZoneId.systemDefault() : ZoneId.of(zone);
        } catch (DateTimeException e) {
            throw new UserError("--time-zone: there is no zone \"" + zone
                    + "\". Name one such as Europe/Berlin or America/New_York.");
        }
    }
}

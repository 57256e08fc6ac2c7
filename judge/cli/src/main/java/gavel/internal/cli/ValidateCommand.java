package gavel.internal.cli;

import gavel.internal.author.Findings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "Check input files against a problem's format and input validators.")
final class ValidateCommand implements Callable<Integer> {
    private final CommandContext context;

    @Mixin
    private ProblemArgument problem = new ProblemArgument();

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = "The inputs to check.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--dataset",
            paramLabel = "NAME",
            description = "Whose bounds they must keep. Default: the last dataset.")
    private @Nullable String dataset;

    @Mixin
    private JsonOption json = new JsonOption();

    @Mixin
    private MachineOptions machine = new MachineOptions();

    ValidateCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Path path = problem.path(context);
        Findings findings = machine.service(context).validate(path, dataset, files);
        json.print(context, findings::json, () -> FindingsView.of(findings, context.colour()));
        return findings.passed() ? Main.WELL : Main.REJECTED;
    }
}

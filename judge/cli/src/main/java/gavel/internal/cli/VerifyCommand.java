package gavel.internal.cli;

import gavel.internal.author.verify.Verifier;
import gavel.internal.problem.Overrides;
import gavel.internal.service.GavelService;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "verify", description = "Check a problem: its data, its checker, its solutions and its time limits.")
final class VerifyCommand implements Callable<Integer> {
    private final CommandContext context;

    @Mixin
    private ProblemArgument problem = new ProblemArgument();

    @Option(names = "--mutants", description = "Also run small changes of the reference against the data.")
    private boolean mutants;

    @Option(names = "--seconds", paramLabel = "S", description = "The most time for the mutants. Default: 300.")
    private double seconds = 300;

    @Mixin
    private JudgingOptions judging = new JudgingOptions();

    @Mixin
    private SeedOption seed = new SeedOption();

    @Mixin
    private JsonOption json = new JsonOption();

    @Mixin
    private MachineOptions machine = new MachineOptions();

    VerifyCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Duration time = mutants ? JudgingOptions.seconds("--seconds", seconds) : Duration.ZERO;
        Overrides overrides = judging.overrides(false);
        Path path = problem.path(context);
        GavelService.Verification verified = machine.service(context).verify(path, overrides, seed.value(), time);
        Verifier.Summary report = verified.report();
        json.print(
                context, report::json, () -> new VerifyView(verified.problem(), report, context.colour()).toString());
        return report.findings().passed() ? Main.WELL : Main.REJECTED;
    }
}

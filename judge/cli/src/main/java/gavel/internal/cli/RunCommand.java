package gavel.internal.cli;

import gavel.api.JudgeOptions;
import gavel.api.Result;
import gavel.api.Verdict;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Judge one submission.")
final class RunCommand implements Callable<Integer> {
    private final Shell shell;

    @Mixin
    private ProblemArgument problemArgument = new ProblemArgument();

    @Parameters(
            index = "1",
            paramLabel = "SUBMISSION",
            description = "A source file, a folder, or a jar, zip, 7z or tar.")
    private Path submission = Path.of("");

    @Mixin
    private JudgingOptions judging = new JudgingOptions();

    @Mixin
    private SeedOption seed = new SeedOption();

    @Option(names = "--gradescope", paramLabel = "FILE", description = "Also write Gradescope's results.json.")
    private @Nullable Path gradescope;

    @Mixin
    private MarkingOptions marking = new MarkingOptions();

    @Option(names = "--shrink", description = "Shrink the first test that is WA or RTE to a few lines.")
    private boolean shrink;

    @Mixin
    private JsonOption json = new JsonOption();

    @Mixin
    private MachineOptions machine = new MachineOptions();

    RunCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() {
        JudgeOptions options = judging.on(new JudgeOptions())
                .seed(seed.value())
                .pointsByTest(marking.pointsByTest())
                .reveal(marking.reveal())
                .shrink(shrink);
        Optional.ofNullable(gradescope).ifPresent(options::gradescope);
        Path problem = problemArgument.path(shell);
        Result result = machine.library(shell).judge(problem, submission, options);
        json.print(
                shell,
                result.json(),
                () -> new ResultView(result, shell.colour())
                        + result.shrunk()
                                .map(found -> "\n\n" + new CounterexampleView(found, shell.colour()))
                                .orElse(""));
        return result.judgeFailed() ? Main.FAILURE : result.verdict() == Verdict.AC ? Main.WELL : Main.REJECTED;
    }
}

package gavel.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.base.event.Event;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.json.Json;
import gavel.internal.base.text.FileNames;
import gavel.internal.engine.Engine;
import gavel.internal.judge.Compilation;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.feedback.Gradescope;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.ResultJson;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Problem;
import gavel.internal.run.Verdict;
import gavel.internal.stress.Counterexample;
import gavel.internal.stress.Stress;
import gavel.internal.submission.language.Language;
import java.nio.file.Path;
import java.util.Map;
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

    @Parameters(index = "1", paramLabel = "SUBMISSION", description = "A source file, a jar, a zip or a folder.")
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
        Problem problem = judging.overrides(marking.pointsByTest()).applyTo(problemArgument.read(shell));
        Engine engine = machine.open(shell);
        ProblemPrograms programs = shell.open(engine, problem);
        if (shrink) {
            programs.format("--shrink");
        }
        shell.tell(new Event.Progress("Building " + FileNames.of(submission)));
        if (engine.toolchains()
                .languages()
                .of(submission.toString())
                .map(Language::isJava)
                .orElse(true)) {
            engine.anticipateRunning(problem.datasets().get(0).limits().memory());
        }
        Compilation entry = engine.judge().compile(problem, submission);
        // What does not compile needs no data.
        Suite suite = entry instanceof Compilation.Ready
                ? engine.suites().load(programs, seed.value())
                : Suite.withoutTests(programs, seed.value());
        Result result = engine.judge().judge(suite, entry);
        if (gradescope != null) {
            UserFiles.write(
                    gradescope,
                    Json.text(Gradescope.of(suite, result, marking.reveal())).getBytes(UTF_8));
        }
        return report(
                result,
                shrink && entry instanceof Compilation.Ready ready
                        ? engine.stressTester()
                                .shrinkFirstFailure(
                                        suite,
                                        ready.built().program(),
                                        result,
                                        Stress.USUAL_SHRINK_TIME.multipliedBy(3))
                        : Optional.empty());
    }

    private int report(Result result, Optional<Counterexample> shrunk) {
        json.print(
                shell,
                () -> {
                    Map<String, Object> object = ResultJson.of(result);
                    shrunk.ifPresent(find -> object.put("shrunk", find.json()));
                    return object;
                },
                () -> new ResultView(result, shell.colour())
                        + shrunk.map(find -> "\n\n" + new CounterexampleView(find, shell.colour()))
                                .orElse(""));
        return result.judgeFailed() ? Main.FAILURE : result.verdict() == Verdict.AC ? Main.WELL : Main.REJECTED;
    }
}

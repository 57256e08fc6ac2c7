package gavel.internal.cli;

import gavel.internal.stress.Find;
import java.util.Map;
import java.util.Optional;
import gavel.internal.program.Program;
import gavel.internal.stress.Shrinking;
import gavel.internal.data.Suite;
import gavel.internal.toolbox.Toolbox;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import gavel.internal.court.Court;
import gavel.internal.judge.Entry;
import gavel.internal.event.Event;
import gavel.internal.text.FileNames;
import gavel.internal.result.Json;
import gavel.internal.judge.Judge;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import java.nio.file.Path;
import gavel.internal.problem.Problem;
import gavel.internal.result.Result;
import gavel.internal.result.ResultJson;
import gavel.internal.data.TestData;
import gavel.internal.verdict.Verdict;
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

    @Option(names = "--points-by-test", description = "Each test earns its share of its dataset's points.")
    private boolean pointsByTest;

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
        Problem problem = judging.overrides(pointsByTest).applyTo(problemArgument.read(shell));
        Court court = machine.open(shell);
        Toolbox toolbox = shell.open(court, problem);
        if (shrink) {
            toolbox.format("--shrink");
        }
        court.tell(new Event.Progress("Building " + FileNames.of(submission)));
        Entry entry = Entry.of(court, problem, submission);
        if (entry instanceof Entry.Failed failed) {
            return report(Result.unjudged(problem, entry.name(), failed.why(), seed.value(), court.sandbox().isolated()), Optional.empty());
        }
        Suite suite = new TestData(toolbox, seed.value()).prepare();
        Result result = new Judge(suite, true).judge(entry);
        Program program = ((Entry.Ready) entry).built().program();
        return report(result, shrink ? Shrinking.ofFirstFailure(suite, program, result, Shrinking.USUAL_TIME.multipliedBy(3)) : Optional.empty());
    }

    private int report(Result result, Optional<Find> shrunk) {
        json.print(
                shell,
                () -> {
                    Map<String, Object> object = ResultJson.of(result);
                    shrunk.ifPresent(find -> object.put("shrunk", find.json()));
                    return object;
                },
                () -> new ResultView(result, shell.colour()) + shrunk.map(find -> "\n\n" + new FindView(find, shell.colour())).orElse(""));
        return result.judgeFailed() ? Main.FAILURE : result.verdict() == Verdict.AC ? Main.WELL : Main.REJECTED;
    }
}

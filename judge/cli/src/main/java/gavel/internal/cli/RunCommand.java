package gavel.internal.cli;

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

    @Parameters(index = "0", paramLabel = "PROBLEM", description = "A problem's folder, or a bundled problem's name.")
    private String problemName = "";

    @Parameters(index = "1", paramLabel = "SUBMISSION", description = "A source file, a jar, a zip or a folder.")
    private Path submission = Path.of("");

    @Mixin
    private JudgingOptions judging = new JudgingOptions();

    @Mixin
    private SeedOption seed = new SeedOption();

    @Option(names = "--points-by-test", description = "Each test earns its share of its dataset's points.")
    private boolean pointsByTest;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Mixin
    private MachineOptions machine = new MachineOptions();

    RunCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() {
        Problem problem = judging.overrides(pointsByTest).applyTo(shell.problems().read(problemName));
        Court court = machine.open(shell);
        court.tell(new Event.Progress("Building " + FileNames.of(submission)));
        Entry entry = Entry.of(court, problem, submission);
        Result result = entry instanceof Entry.Failed failed
                ? Result.unjudged(problem, entry.name(), failed.why(), seed.value(), court.sandbox().isolated())
                : new Judge(new TestData(shell.open(court, problem), seed.value()).prepare()).judge(entry);
        shell.print(json ? Json.text(ResultJson.of(result)) : new ResultView(result, shell.colour()).toString());
        return result.judgeFailed() ? Main.FAILURE : result.verdict() == Verdict.AC ? Main.WELL : Main.REJECTED;
    }
}

package gavel.internal.cli;

import gavel.internal.base.event.Event;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.json.Json;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Size;
import gavel.internal.engine.Engine;
import gavel.internal.judge.data.Checksums;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestData;
import gavel.internal.judge.data.TestSet;
import gavel.internal.problem.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Make a problem's inputs and answers.")
final class GenerateCommand implements Callable<Integer> {
    private final Shell shell;

    @Mixin
    private ProblemArgument problem = new ProblemArgument();

    @Mixin
    private SeedOption seed = new SeedOption();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write DIR/<dataset>/<test>.in and .ans. Without it the data only goes into the cache.")
    private @Nullable Path out;

    @Option(names = "--update-checksums", description = "Record the data's hashes in the problem's folder.")
    private boolean updateChecksums;

    @Mixin
    private JsonOption json = new JsonOption();

    @Mixin
    private MachineOptions machine = new MachineOptions();

    GenerateCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() {
        if (updateChecksums && seed.value() != TestData.DEFAULT_SEED) {
            throw new Mistake("Checksums are kept for the default seed only. Leave out --seed.");
        }
        Problem read = problem.read(shell);
        Engine engine = machine.open(shell);
        TestData data = engine.suites().data(shell.open(engine, read), seed.value());
        Suite suite = data.prepare().withInputs();
        if (updateChecksums) {
            shell.tell(new Event.Step("Wrote " + Checksums.write(suite)));
        } else if (Checksums.apply(suite) && !Checksums.drift(suite).isEmpty()) {
            shell.tell(new Event.Warning("the data differs from " + Checksums.FILE + ": "
                    + Excerpt.names(Checksums.drift(suite)) + ". If that is meant, add --update-checksums."));
        }
        if (out != null) {
            suite.writeTo(out);
        }
        Table table = new Table("lrr", shell.colour()).row("test", "input", "answer");
        List<Map<String, Object>> tests = new ArrayList<>();
        for (TestSet set : suite.datasets()) {
            for (TestCase test : set.tests()) {
                String name = set.dataset().name() + "/" + test.name();

                table.row(
                        name,
                        new Size(test.input().size()),
                        new Size(test.answer().size()));
                tests.add(Json.object(
                        "dataset",
                        set.dataset().name(),
                        "name",
                        test.name(),
                        "inputSha256",
                        test.input().hash(),
                        "answerSha256",
                        test.answer().hash()));
            }
        }
        json.print(
                shell,
                () -> Json.object("version", 1, "seed", seed.value(), "filesMade", data.made(), "tests", tests),
                () -> table + "\n" + Excerpt.count(tests.size(), "test") + "; " + Excerpt.count(data.made(), "file")
                        + " had to be made. "
                        + (out == null
                                ? "They are in the cache; --out DIR writes them out."
                                : "They are in " + out + "."));
        return Main.WELL;
    }
}

package gavel.internal.cli;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.data.TestData;
import gavel.internal.service.GeneratedData;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Make a problem's inputs and answers.")
final class GenerateCommand implements Callable<Integer> {
    private final CommandContext context;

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

    GenerateCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        if (updateChecksums && seed.value() != TestData.DEFAULT_SEED) {
            throw new UserError("Checksums are kept for the default seed only. Leave out --seed.");
        }
        Path path = problem.path(context);
        GeneratedData data = machine.service(context).generate(path, seed.value(), out, updateChecksums);
        json.print(context, () -> data, () -> text(data));
        return Main.WELL;
    }

    private String text(GeneratedData data) {
        Table table = new Table("lrr", context.colour()).row("test", "input", "answer");
        data.tests()
                .forEach(test -> table.row(test.dataset() + "/" + test.name(), test.inputSize(), test.answerSize()));
        return table + "\n" + Excerpt.count(data.tests().size(), "test") + "; "
                + Excerpt.count(data.filesMade(), "file")
                + " had to be made. "
                + (out == null ? "They are in the cache; --out DIR writes them out." : "They are in " + out + ".");
    }
}

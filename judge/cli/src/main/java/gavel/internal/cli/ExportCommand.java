package gavel.internal.cli;

import gavel.internal.base.json.Json;
import gavel.internal.base.text.Excerpt;
import gavel.internal.engine.Engine;
import gavel.internal.problem.Problem;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write a problem as a standard package, for Kattis, DOMjudge or BAPCtools.")
final class ExportCommand implements Callable<Integer> {
    private final Shell shell;

    @Mixin
    private ProblemArgument problem = new ProblemArgument();

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The zip file to write.")
    private Path out = Path.of("");

    @Mixin
    private SeedOption seed = new SeedOption();

    @Mixin
    private JsonOption json = new JsonOption();

    @Mixin
    private MachineOptions machine = new MachineOptions();

    ExportCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() {
        Problem read = problem.read(shell);
        Engine engine = machine.open(shell);
        int files = engine.export(shell.open(engine, read), seed.value()).write(out);
        json.print(
                shell,
                () -> Json.object("version", 1, "file", out, "files", files),
                () -> "Wrote " + Excerpt.count(files, "file") + " to " + out);
        return Main.WELL;
    }
}

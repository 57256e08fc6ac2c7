package gavel.internal.cli;

import com.fasterxml.jackson.annotation.JsonProperty;
import gavel.internal.author.export.PackageForm;
import gavel.internal.base.text.Excerpt;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write a problem as a standard package, for another judge.")
final class ExportCommand implements Callable<Integer> {
    private record Exported(
            int version,
            Path file,
            int files,
            String format,
            @JsonProperty("pass_fail") boolean passFail) {}

    private final CommandContext context;

    @Mixin
    private ProblemArgument problem = new ProblemArgument();

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The zip file to write.")
    private Path out = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "VERSION",
            description =
                    "legacy, the default, for DOMjudge and Kattis; or 2025-09, which with --pass-fail is for BAPCtools.")
    private String format = PackageForm.LEGACY;

    @Option(names = "--pass-fail", description = "Leave out the points: a submission must pass every test.")
    private boolean passFail;

    @Mixin
    private SeedOption seed = new SeedOption();

    @Mixin
    private JsonOption json = new JsonOption();

    @Mixin
    private MachineOptions machine = new MachineOptions();

    ExportCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        PackageForm form = PackageForm.of(format, passFail);
        Path path = problem.path(context);
        int files = machine.service(context).export(path, seed.value(), form, out);
        json.print(
                context,
                () -> new Exported(1, out, files, form.version(), passFail),
                () -> "Wrote " + Excerpt.count(files, "file") + " to " + out + "\n" + form.readers());
        return Main.WELL;
    }
}

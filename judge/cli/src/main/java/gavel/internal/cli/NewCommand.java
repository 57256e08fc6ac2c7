package gavel.internal.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import gavel.internal.author.LearnedProblem;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.problem.Scaffold;
import gavel.internal.service.GavelService;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Write a small complete problem to start from.")
final class NewCommand implements Callable<Integer> {
    private final CommandContext context;

    @Parameters(paramLabel = "NAME", description = "The folder to make.")
    private Path folder = Path.of("");

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description =
                    "io: an assignment with inputs and outputs. junit, python, c: one with unit tests. contest (the default): generated tests."
                            + " class: an assignment with a made-up class's work, to try grading on.")
    private @Nullable String kind;

    @Option(
            names = "--from",
            paramLabel = "FOLDER",
            description = "Take these tests, and write the input format that is learned from them.")
    private @Nullable String from;

    @Option(
            names = "--reference",
            paramLabel = "PROGRAM",
            description = "With --from: a right solution, to answer drawn tests.")
    private @Nullable Path reference;

    NewCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        if (from != null ? kind != null : reference != null) {
            throw new UserError("--from goes with --reference, and not with --kind. See gavel new --help.");
        }
        context.print((from == null ? scaffold(requireNonNullElse(kind, "contest")) : learn(from))
                + ("class".equalsIgnoreCase(kind)
                        ? "\nIn that folder, grade it with: gavel grade lab1 --submissions submissions --out grades"
                        : "\nChange it step by step, and check each step with: gavel verify "
                                + CommandContext.quoted(folder)));
        return Main.WELL;
    }

    private String learn(String tests) {
        Path path = context.locate(tests);
        LearnedProblem.Written written = context.service().learnProblem(folder, path, reference);
        return "Wrote " + folder + ", with " + Excerpt.count(written.tests(), "test")
                + " and the format that was learned from them:\n"
                + String.join("\n", written.outline()).indent(2)
                + written.leftOut().stream().map(sentence -> sentence + "\n").collect(joining())
                + "It is a guess, so correct " + folder.resolve("InputFormat.java")
                + " against the statement. Set the checker in gavel.yaml"
                + (written.hasReference() ? "." : ", and a right solution as the reference.");
    }

    private String scaffold(String wanted) {
        Scaffold scaffold = Stream.of(Scaffold.values())
                .filter(known -> known.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> new UserError("--kind is io, junit, python, c, contest or class, and not \""
                        + Excerpt.line(wanted, 40) + "\"."));
        String files = GavelService.newProblem(folder, scaffold).stream()
                .map(file -> "  " + folder.resolve(file))
                .collect(joining("\n"));
        return "Wrote\n" + files;
    }
}

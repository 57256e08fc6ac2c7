package gavel.internal.cli;

import static java.util.stream.Collectors.joining;

import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.Excerpt;
import gavel.internal.problem.Scaffold;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Write a small complete problem to start from.")
final class NewCommand implements Callable<Integer> {
    private final Shell shell;

    @Parameters(paramLabel = "NAME", description = "The folder to make.")
    private Path folder = Path.of("");

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description =
                    "io: an assignment with inputs and outputs. junit: one with JUnit tests. contest (the default): generated tests.")
    private String kind = "contest";

    NewCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() {
        Scaffold scaffold = Stream.of(Scaffold.values())
                .filter(known -> known.name().equalsIgnoreCase(kind))
                .findFirst()
                .orElseThrow(() ->
                        new Mistake("--kind is io, junit or contest, and not \"" + Excerpt.line(kind, 40) + "\"."));
        String files = scaffold.write(folder).stream()
                .map(file -> "  " + folder.resolve(file))
                .collect(joining("\n"));
        shell.print("Wrote\n" + files + "\nChange it step by step, and check each step with: gavel verify "
                + Shell.quoted(folder));
        return Main.WELL;
    }
}

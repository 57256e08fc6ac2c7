package gavel.internal.cli;

import static java.util.stream.Collectors.joining;

import gavel.internal.problem.Scaffold;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Write a small complete problem to start from.")
final class NewCommand implements Callable<Integer> {
    private final Shell shell;

    @Parameters(paramLabel = "NAME", description = "The folder to make.")
    private Path folder = Path.of("");

    NewCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() {
        String files = Scaffold.write(folder).stream()
                .map(file -> "  " + folder.resolve(file))
                .collect(joining("\n"));
        shell.print("Wrote\n" + files + "\nChange it step by step, and check each step with: gavel verify "
                + Shell.quoted(folder));
        return Main.WELL;
    }
}

package gavel.internal.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The problem, as a command's first argument. */
final class ProblemArgument {
    static final String HELP = "A problem's folder or zip, or a bundled problem's name.";

    @Parameters(index = "0", paramLabel = "PROBLEM", description = HELP)
    private String name = "";

    Path path(CommandContext context) {
        return context.locate(name);
    }
}

package gavel.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.base.file.UserFiles;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the manual page and the shells' completions from the commands' own help, into a release's {@code share} folder. */
final class CommandDocs {
    private CommandDocs() {}

    /** Takes the {@code share} folder as its one argument. */
    public static void main(String[] args) {
        CommandLine gavel =
                Main.commandLine(new CommandContext(Writer.nullWriter(), Writer.nullWriter(), Map.of(), ""));
        Map.of(
                        "man/man1/gavel.1", ManualPage.of(gavel.getCommandSpec()),
                        "bash-completion/completions/gavel", AutoComplete.bash("gavel", gavel),
                        "zsh/vendor-completions/_gavel", Completions.zsh(gavel.getCommandSpec()),
                        "fish/vendor_completions.d/gavel.fish", Completions.fish(gavel.getCommandSpec()))
                .forEach((path, text) -> UserFiles.write(Path.of(args[0], path), text.getBytes(UTF_8)));
    }

    /** Lists the commands that are not hidden. */
    static List<CommandLine.Model.CommandSpec> commands(CommandLine.Model.CommandSpec gavel) {
        return gavel.subcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .filter(command -> !command.usageMessage().hidden())
                .toList();
    }

    /** Puts a help text on one line, with picocli's escapes undone. */
    static String plain(String... lines) {
        return String.join(" ", lines).replace("%n", " ").replace("%%", "%").strip();
    }
}

package gavel.internal.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Completions for the shells that picocli writes none for. Whatever is no option is completed as a file. */
final class Completions {
    private Completions() {}

    static String zsh(CommandSpec gavel) {
        List<CommandSpec> commands = CommandDocs.commands(gavel);
        return "#compdef gavel\nif (( CURRENT == 2 )); then\n  local -a commands\n  commands=("
                + commands.stream()
                        .map(command -> "\n    '" + command.name() + ":"
                                + brief(command.usageMessage().description()) + "'")
                        .collect(joining())
                + ")\n  _describe command commands\n  return\nfi\ncase $words[2] in\n"
                + commands.stream()
                        .map(command -> "  " + command.name() + ") _arguments"
                                + command.options().stream()
                                        .map(Completions::zshOption)
                                        .collect(joining())
                                + " '*:file:_files' ;;\n")
                        .collect(joining())
                + "esac\n";
    }

    private static String zshOption(OptionSpec option) {
        return " \\\n    '" + (option.isMultiValue() ? "*" : "") + option.longestName() + "["
                + brief(option.description()) + "]"
                + (option.arity().max() > 0 ? ":" + option.paramLabel() + ":_files'" : "'");
    }

    static String fish(CommandSpec gavel) {
        return CommandDocs.commands(gavel).stream()
                .map(command -> "complete -c gavel -f -n __fish_use_subcommand -a " + command.name() + " -d '"
                        + brief(command.usageMessage().description()) + "'\n"
                        + command.options().stream()
                                .map(option ->
                                        "complete -c gavel -n '__fish_seen_subcommand_from " + command.name() + "' -l "
                                                + option.longestName().substring(2)
                                                + (option.arity().max() > 0 ? " -r" : "")
                                                + " -d '" + brief(option.description()) + "'\n")
                                .collect(joining()))
                .collect(joining());
    }

    /** Returns a help text's first sentence, without the signs that would end a quoted description. */
    private static String brief(String... description) {
        return CommandDocs.plain(description)
                .replaceFirst("\\.( .*)?$", "")
                .replace('\'', '\u2019')
                .replaceAll("[\\[\\]\\\\]", "");
    }
}

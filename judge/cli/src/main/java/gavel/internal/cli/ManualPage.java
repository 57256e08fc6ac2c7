package gavel.internal.cli;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The page gavel(1), in roff. */
final class ManualPage {
    private ManualPage() {}

    static String of(CommandSpec gavel) {
        return """
                .TH GAVEL 1 "" "Gavel %s" "User Commands"
                .nh
                .ad l
                .SH NAME
                gavel \\- judge, grade and stress-test programs
                .SH SYNOPSIS
                .B gavel
                .I COMMAND
                .RI [ OPTION ]...
                .SH DESCRIPTION
                Gavel compiles a program, runs it in a sandbox on a problem's tests, and compares its output with the right one.
                It grades a class from a course site's download, serves a course in the browser, and finds small failing inputs.
                .SH COMMANDS
                %s.SH EXIT STATUS
                %s
                .SH FILES
                .TP
                .I ~/.cache/gavel
                Generated tests and compiled programs.
                .TP
                .I ~/.config/gavel/languages.yaml
                Your own languages, and changes to the built-in ones.
                .SH SEE ALSO
                The manual starts at
                .IR share/gavel/README.md ,
                under the prefix of this page. Its
                .I docs/reference.md
                lists the keys of gavel.yaml and the GAVEL_* variables.
                """.formatted(
                Main.release(),
                CommandDocs.commands(gavel).stream().map(ManualPage::section).collect(joining()),
                text(gavel.usageMessage().footer()).replace("Exit status: ", ""));
    }

    private static String section(CommandSpec command) {
        String call = Stream.<ArgSpec>concat(
                        command.positionalParameters().stream(),
                        command.options().stream().filter(ArgSpec::required))
                .map(argument -> " " + label(argument))
                .collect(joining());
        // A command without a footer of its own inherits the main one.
        boolean ownFooter = !Arrays.equals(
                command.usageMessage().footer(), command.root().usageMessage().footer());
        return ".SS gavel " + command.name() + call + "\n"
                + text(command.usageMessage().description()) + "\n"
                + Stream.<ArgSpec>concat(
                                command.positionalParameters().stream(),
                                command.options().stream()
                                        .filter(option -> !option.usageHelp() && !option.versionHelp()))
                        .filter(argument -> !argument.hidden())
                        .map(argument -> ".TP\n.B " + label(argument) + "\n" + text(argument.description()) + "\n")
                        .collect(joining())
                + (ownFooter ? ".PP\n" + text(command.usageMessage().footer()) + "\n" : "");
    }

    private static String label(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return text(option.longestName() + (option.arity().max() > 0 ? " " + option.paramLabel() : ""));
        }
        String label = argument.paramLabel() + (argument.isMultiValue() ? "..." : "");
        return text(argument.arity().min() == 0 ? "[" + label + "]" : label);
    }

    private static String text(String... lines) {
        return CommandDocs.plain(lines).replace("\\", "\\e").replace("-", "\\-").replaceFirst("^[.']", "\\\\&$0");
    }
}

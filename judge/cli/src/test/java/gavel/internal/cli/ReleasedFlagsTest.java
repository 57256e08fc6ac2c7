package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command and flag of the release is still there. */
class ReleasedFlagsTest {
    /** The start of a line in the table of options, with the "=" of a flag that takes a value. */
    private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}((?:-[\\w-]+, )*--[\\w-]+=?)");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gavel",
                "run",
                "grade",
                "stress",
                "new",
                "generate",
                "validate",
                "verify",
                "export",
                "serve",
                "worker",
                "doctor"
            })
    void aCommandKeepsItsFlags(String command) throws IOException {
        String released = Files.readString(Released.FOLDER.resolve("help/" + command + ".txt"));

        Cli.Outcome today = command.equals("gavel") ? Cli.run("--help") : Cli.run(command, "--help");

        assertThat(today.status()).as(today.err()).isZero();
        assertThat(flags(released)).contains("-h", "--help");
        assertThat(flags(today.out())).containsAll(flags(released));
    }

    private static List<String> flags(String help) {
        return OPTION.matcher(help)
                .results()
                .flatMap(option -> Stream.of(option.group(1).split(", ")))
                .toList();
    }
}

package gavel.internal.problem;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ArgumentsFileTest {
    @Property(seed = "1", tries = 300)
    void quotedArgumentsComeBackAsTheyWere(
            @ForAll @net.jqwik.api.constraints.Size(max = 5)
                    List<
                                    @net.jqwik.api.constraints.Chars({'a', ' ', '"', '\'', '\\', '\n', '$', '*'})
                                    @net.jqwik.api.constraints.StringLength(max = 6) String>
                            words) {
        String text = words.stream()
                .map(word -> '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                .collect(joining(" \r\n"));
        assertThat(ArgumentsFile.parse(text)).isEqualTo(words);
    }

    @Example
    void aWindowsPathKeepsItsBackslashAndAnOpenQuoteIsRefused() {
        assertThat(ArgumentsFile.parse("data\\a.txt 'b c' $HOME\n")).containsExactly("data\\a.txt", "b c", "$HOME");
        assertThatThrownBy(() -> ArgumentsFile.parse("it's")).hasMessageContaining("never closed");
    }
}

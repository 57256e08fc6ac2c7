package gavel.internal.base.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** Each of these words is misread by some statistical detector. */
    private static final List<String> WORDS = List.of("é", "José", "Müller", "Größe", "ação", "créé", "Nº 5", "5 €");

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void shortFilesAreReadAsSavedAndWrittenBackTheSame(String charset, boolean bom) {
        Encoding saved = new Encoding(Charset.forName(charset), bom);
        for (String word : WORDS) {
            for (String text :
                    List.of(word, word + "\n", "name,id\r\n" + word + ",17\r\n", "puts(\"" + word + "\");")) {
                assertThat(Encoding.of(saved.encode(text))).as(text).isEqualTo(saved);
                assertThat(Encoding.text(saved.encode(text))).isEqualTo(text);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "7", "~{ab~}", "\u001b$B12"})
    void asciiIsPlain(String text) {
        assertThat(Encoding.of(text.getBytes(UTF_8))).isEqualTo(Encoding.PLAIN);
    }

    @Property(tries = 2000, seed = "1")
    void validUtf8IsNeverMisread(@ForAll @Size(max = 8) List<@IntRange(min = 1, max = 0x10ffff) Integer> characters) {
        StringBuilder text = new StringBuilder("a");
        characters.stream().filter(c -> c < 0xd800 || c > 0xdfff).forEach(text::appendCodePoint);
        assertThat(Encoding.text(text.toString().getBytes(UTF_8))).isEqualTo(text.toString());
    }

    @Test
    void aFileThatIsCutWithinALetterIsStillUtf8() {
        assertThat(Contents.text(ByteSource.wrap("éé€".getBytes(UTF_8)), 5)).isEqualTo("éé\ufffd");
    }

    @Test
    void aLargeTestIsToldByItsFirstAccentWhereverThatIs() throws IOException {
        String late = "12 345\n".repeat(400_000) + "José\n";
        assertThat(CleanText.needed(ByteSource.wrap(late.getBytes(WINDOWS)))).contains(new Encoding(WINDOWS, false));
        assertThat(CleanText.needed(ByteSource.wrap(late.getBytes(UTF_8)))).isEmpty();
        assertThat(CleanText.needed(ByteSource.wrap("€".repeat(1 << 20).getBytes(UTF_8))))
                .isEmpty();
    }

    @Test
    void aBinaryTestIsLeftAsItIs() throws IOException {
        assertThat(CleanText.needed(ByteSource.wrap(new byte[] {1, 2, '\r', 0, -1})))
                .isEmpty();
    }
}

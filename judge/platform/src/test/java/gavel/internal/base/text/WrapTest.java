package gavel.internal.base.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WrapTest {
    @Test
    void aLineIsBrokenAtASpaceAndKeepsItsIndentation() {
        assertThat(Wrap.indented("  " + "word ".repeat(16), 4))
                .isEqualTo("      " + "word ".repeat(14) + "word\n      word\n");
    }

    @Test
    void wideSignsTakeTwoColumnsAndAccentsNone() {
        assertThat(List.of("a", "é", "e\u0301", "漢", "😀", "✅", "✓"))
                .map(Wrap::columns)
                .containsExactly(1, 1, 1, 2, 2, 2, 1);
    }

    @Test
    void anyTextFitsAndLosesOnlyWhiteSpace() {
        Random random = new Random(16);
        List<String> pieces =
                List.of("a", "word", " ", " ", "\t", "\n", "漢", "😀", "e\u0301", "x".repeat(90), " ".repeat(50));
        for (int round = 0; round < 500; round++) {
            String text = random.ints(random.nextInt(40), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(joining());
            String wrapped = Wrap.indented(text, random.nextInt(8));
            assertThat(wrapped.lines()).as(text).allMatch(line -> Wrap.columns(line) <= Wrap.WIDTH);
            assertThat(wrapped.replaceAll("\\s", "")).isEqualTo(text.replaceAll("\\s", ""));
        }
    }
}

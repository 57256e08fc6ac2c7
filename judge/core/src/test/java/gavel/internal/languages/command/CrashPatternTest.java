package gavel.internal.languages.command;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.language.Language;
import gavel.internal.program.Crash;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CrashPatternTest {
    /** A text that counts how often it is read. */
    private record Counting(String text, AtomicLong reads) implements CharSequence {
        @Override
        public char charAt(int index) {
            reads.incrementAndGet();
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    @Provide
    Arbitrary<Pattern> patterns() {
        Language python = Fixtures.ENGINE.toolchains().languages().get("python");
        return Arbitraries.of(
                Pattern.compile(python.text(CommandKeys.CRASH_NAME)),
                Pattern.compile(python.text(CommandKeys.CRASH_PLACE)),
                Pattern.compile("(.+) at (\\S+)!"),
                Pattern.compile("((?:a|.)*)+!"));
    }

    @Provide
    Arbitrary<String> pieces() {
        return Arbitraries.of("a", "File \"", "/program/", "Error", " at ", "\n", ": ")
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .map(pieces -> String.join("", pieces));
    }

    @Property(tries = 40, seed = "14")
    void theWorkIsLinearForAnyPattern(
            @ForAll("patterns") Pattern pattern,
            @ForAll("pieces") String piece,
            @ForAll @IntRange(min = 100, max = 3000) int times) {
        Counting text = new Counting("File \"" + piece.repeat(times), new AtomicLong());
        BoundedSearch.last(pattern, text);
        assertThat(text.reads().get()).isLessThan(400L * text.length() + 300_000);
    }

    @Test
    void theCrashIsStillFoundAfterAFlood() {
        String errors =
                "File \"" + "/program/".repeat(5000) + "\n  File \"/gavel/program/a.py\", line 7\nKeyError: 3\n";
        assertThat(ErrorReader.find(Fixtures.ENGINE.toolchains().languages().get("python"), errors))
                .map(Crash::toString)
                .contains("KeyError at a.py:7: 3");
    }
}

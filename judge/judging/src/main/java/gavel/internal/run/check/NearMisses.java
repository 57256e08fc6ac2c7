package gavel.internal.run.check;

import com.google.common.io.ByteSource;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds out whether a more lenient checker would take an output that was refused. */
public final class NearMisses {
    private NearMisses() {}

    /**
     * The least near miss whose {@linkplain NearMiss#checker checker} accepts the output, for more reason than that it finds nothing
     * to compare. Each comparison streams, and stops at its first difference.
     */
    public static Optional<NearMiss> find(ByteSource answer, ByteSource output) {
        if (accepts(NearMiss.PUNCTUATION, answer, output)) {
            return Stream.of(NearMiss.SPACING, NearMiss.CASE)
                    .filter(miss -> accepts(miss, answer, output))
                    .findFirst()
                    .or(() -> Optional.of(NearMiss.PUNCTUATION)
                            .filter(miss -> TextChecker.read(
                                    answer,
                                    ByteSource.empty(),
                                    (text, none) -> miss.make().findsAny(text))));
        }
        boolean prompts = TextChecker.read(answer, ByteSource.empty(), (text, none) -> hasResult(text))
                && accepts(NearMiss.PROMPTS, answer, output)
                && TextChecker.read(answer, output, NearMisses::wordsDiffer);
        return prompts ? Optional.of(NearMiss.PROMPTS) : Optional.empty();
    }

    private static boolean accepts(NearMiss miss, ByteSource answer, ByteSource output) {
        return miss.make().check(ByteSource.empty(), answer, output).accepted();
    }

    /** Whether the text has a number that could be a result. The one in "Case #1: YES" is none. */
    private static boolean hasResult(TextReader text) throws IOException {
        for (NumberScanner symbols = new NumberScanner(text); symbols.findNumber(); symbols.advance()) {
            if (text.peek(-1) != '#') {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether the two texts differ in their letters. If not, their numbers are only written in another way, as 3.30 for
     * 3.3.
     */
    private static boolean wordsDiffer(TextReader expected, TextReader actual) throws IOException {
        NumberScanner want = new NumberScanner(expected);
        NumberScanner got = new NumberScanner(actual);
        while (true) {
            int letter = nextLetter(want);
            if (letter != nextLetter(got)) {
                return true;
            }
            if (letter == TextReader.END) {
                return false;
            }
        }
    }

    private static int nextLetter(NumberScanner text) throws IOException {
        while (text.kind() != NumberScanner.Kind.OTHER && text.kind() != NumberScanner.Kind.END) {
            text.advance();
        }
        int letter = IgnoringChecker.folded(text.character());
        text.advance();
        return letter;
    }
}

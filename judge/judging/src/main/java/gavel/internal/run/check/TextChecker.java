package gavel.internal.run.check;

import com.google.common.io.ByteSource;
import gavel.internal.run.Ruling;
import java.io.IOException;

/** A checker that compares the two texts as {@link TextReader} gives them. */
abstract class TextChecker implements OutputChecker {

    abstract Ruling compare(TextReader expected, TextReader actual) throws IOException;

    /** Whether there is anything in the text that this checker looks at. */
    abstract boolean findsAny(TextReader text) throws IOException;

    @Override
    public final Ruling check(ByteSource input, ByteSource answer, ByteSource output) {
        return read(
                answer,
                output,
                (expected, actual) ->
                        compare(expected, actual).at(new Ruling.Place(expected.offset(), actual.offset())));
    }

    @Override
    public final boolean overlooks(ByteSource answer) {
        return read(answer, answer, (first, second) -> !findsAny(first) && !isBlank(second));
    }

    static <T> T read(ByteSource answer, ByteSource output, SideBySide<TextReader, T> comparison) {
        return SideBySide.run(
                answer, output, (expected, actual) -> comparison.of(new TextReader(expected), new TextReader(actual)));
    }

    /** Reads up to the first character that is not white space. */
    static boolean isBlank(TextReader text) throws IOException {
        while (TextReader.isSpace(text.current())) {
            text.advance();
        }
        return text.current() == TextReader.END;
    }
}

package gavel.internal.run.check;

import gavel.internal.run.Ruling;
import java.io.IOException;

/** Compares line by line. White space at a line's end and empty lines at the text's end do not matter. */
public final class LineChecker extends TextChecker {
    @Override
    Ruling compare(TextReader expected, TextReader actual) throws IOException {
        while (expected.current() != TextReader.END || actual.current() != TextReader.END) {
            if (expected.current() != actual.current() && !(expected.atLineEnd() && actual.atLineEnd())) {
                // The message is made first: reading on to the lines' ends may move the difference out of the readers'
                // view.
                Ruling wrong = endsInSight(expected) && endsInSight(actual)
                        ? null
                        : wrong(expected, actual).at(new Ruling.Place(expected.offset(), actual.offset()));
                boolean blank = restIsBlank(expected) && restIsBlank(actual);
                if (wrong != null && !blank) {
                    return wrong;
                }
            }
            expected.advance();
            actual.advance();
        }
        return Ruling.ACCEPTED;
    }

    /** Whether only a few spaces are left of the line. That is common, and needs no message. */
    private static boolean endsInSight(TextReader text) {
        int offset = 0;
        while (offset < CheckerMessages.SHOWN && text.peek(offset) == ' ') {
            offset++;
        }
        return text.peek(offset) == '\n';
    }

    private static boolean restIsBlank(TextReader text) throws IOException {
        while (!text.atLineEnd() && TextReader.isSpace(text.current())) {
            text.advance();
        }
        return text.atLineEnd();
    }

    private static Ruling wrong(TextReader expected, TextReader actual) {
        long line = Math.max(expected.line(), actual.line());
        if (isOver(actual, line)) {
            return CheckerMessages.wrong(
                    line,
                    "expected " + CheckerMessages.line(expected) + ", but the output "
                            + (actual.peek(-1) == TextReader.END ? "is empty" : "ends"));
        }
        return CheckerMessages.wrong(
                line,
                "expected " + (isOver(expected, line) ? "the end of the output" : CheckerMessages.line(expected))
                        + ", got " + CheckerMessages.line(actual));
    }

    /** Whether the text has nothing at all on this line, not even its end. */
    private static boolean isOver(TextReader text, long line) {
        return text.current() == TextReader.END
                && (text.line() < line || text.peek(-1) == '\n' || text.peek(-1) == TextReader.END);
    }

    @Override
    boolean findsAny(TextReader text) {
        return true;
    }
}

package gavel.internal.run.check;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a pattern finds in a text, line by line. One search is linear, but each may read on to the line's end, as {@code a*b|a}
 * does. So the characters that the searches read are counted, and they may only be a multiple of the text.
 */
final class Matches {
    static final int LONGEST_LINE = 1_000_000;

    private static final int READS_FOR_EACH_CHARACTER = 50;
    private static final int FREE_READS = 10_000_000;

    /** The text is past a limit, so no more is known of it. */
    static final class TooMuch extends RuntimeException {
        private static final long serialVersionUID = 1;

        enum Limit {
            LINE,
            READS
        }

        final Limit limit;
        final long line;

        private TooMuch(Limit limit, long line) {
            super(null, null, false, false);
            this.limit = limit;
            this.line = line;
        }
    }

    private final Pattern pattern;
    private final TextReader text;
    private final StringBuilder characters = new StringBuilder();
    private @Nullable Matcher matcher;
    private long line = 1;
    private long readsLeft = FREE_READS;

    Matches(Pattern pattern, TextReader text) {
        this.pattern = pattern;
        this.text = text;
    }

    /** The line of the last match. */
    long line() {
        return line;
    }

    /** The next match's groups, or all of it if the pattern has none. Empty at the end. A match with no text to compare is none. */
    List<String> next() throws IOException {
        while (true) {
            while (matcher != null && matcher.find()) {
                List<String> parts = parts(matcher);
                if (parts.stream().anyMatch(part -> !part.isEmpty())) {
                    return parts;
                }
            }
            if (text.current() == TextReader.END) {
                return List.of();
            }
            matcher = pattern.matcher(readLine());
        }
    }

    private static List<String> parts(Matcher match) {
        return IntStream.rangeClosed(Math.min(1, match.groupCount()), match.groupCount())
                .mapToObj(group -> Objects.requireNonNullElse(match.group(group), ""))
                .toList();
    }

    private CharSequence readLine() throws IOException {
        line = text.line();
        characters.setLength(0);
        for (; !text.atLineEnd(); text.advance()) {
            if (characters.appendCodePoint(text.current()).length() > LONGEST_LINE) {
                throw new TooMuch(TooMuch.Limit.LINE, line);
            }
        }
        text.advance();
        readsLeft += (long) READS_FOR_EACH_CHARACTER * characters.length();
        return new CountedLine();
    }

    private final class CountedLine implements CharSequence {
        @Override
        public char charAt(int index) {
            if (--readsLeft < 0) {
                throw new TooMuch(TooMuch.Limit.READS, line);
            }
            return characters.charAt(index);
        }

        @Override
        public int length() {
            return characters.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return characters.substring(start, end);
        }

        @Override
        public String toString() {
            return characters.toString();
        }
    }
}

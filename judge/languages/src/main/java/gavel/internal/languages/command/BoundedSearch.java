package gavel.internal.languages.command;

import com.google.common.base.Strings;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Looks for a user's pattern in a program's text. Either can make a search take for ever, so its steps are counted. */
final class BoundedSearch {
    private static final int STEPS_PER_CHARACTER = 200;
    private static final int SHORTEST = 100;

    private BoundedSearch() {}

    /**
     * The groups of the last match, from group 1. If the steps run out, those in the text's second half, and so on, because a
     * crash is told at the end.
     */
    static Optional<List<String>> last(Pattern pattern, CharSequence text) {
        for (int length = text.length(); ; length /= 2) {
            try {
                return lastWithin(pattern, text, length);
            } catch (OutOfSteps | StackOverflowError e) {
                if (length < SHORTEST) {
                    return Optional.empty();
                }
            }
        }
    }

    private static Optional<List<String>> lastWithin(Pattern pattern, CharSequence text, int length) {
        Matcher matcher = pattern.matcher(new Counted(text, (long) STEPS_PER_CHARACTER * (length + SHORTEST)))
                .region(text.length() - length, text.length());
        List<String> groups = null;
        while (matcher.find()) {
            groups = IntStream.rangeClosed(1, matcher.groupCount())
                    .mapToObj(group -> Strings.nullToEmpty(matcher.group(group)))
                    .toList();
        }
        return Optional.ofNullable(groups);
    }

    private static final class OutOfSteps extends RuntimeException {
        private static final long serialVersionUID = 1;

        OutOfSteps() {
            super(null, null, false, false);
        }
    }

    private static final class Counted implements CharSequence {
        private final CharSequence text;
        private long left;

        Counted(CharSequence text, long steps) {
            this.text = text;
            left = steps;
        }

        @Override
        public char charAt(int index) {
            spend(1);
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            spend(end - start);
            return text.subSequence(start, end);
        }

        private void spend(int steps) {
            left -= steps;
            if (left < 0) {
                throw new OutOfSteps();
            }
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public String toString() {
            return text.toString();
        }
    }
}

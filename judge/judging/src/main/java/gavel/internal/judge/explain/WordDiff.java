package gavel.internal.judge.explain;

import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Which characters of two short texts differ in a way that the checker minds. */
final class WordDiff {
    private static final Pattern WORD = Pattern.compile("-?\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d++)?|[\\p{L}\\p{M}]++|\\S");
    private static final int MOST_WORDS = 200;

    /** In a longer word, only the part that differs is marked. */
    private static final int SHORT_WORD = 12;

    /** One of the two texts. */
    static final class Side {
        private final String text;
        private final List<MatchResult> words;
        private final boolean cut;
        private final BitSet marked = new BitSet();

        /** @param cut whether the file goes on where this stops, with what the other text may hold */
        Side(String text, boolean cut, Leniency leniency) {
            this.text = text;
            words = WORD.matcher(text)
                    .results()
                    .filter(word -> !leniency.passesOver(word.group()))
                    .limit(MOST_WORDS)
                    .toList();
            this.cut = cut || words.size() == MOST_WORDS;
        }

        BitSet marked() {
            return marked;
        }

        private int gapStart(int word) {
            return word == 0 ? 0 : words.get(word - 1).end();
        }

        /** What lies before this word, or after the last. */
        private String gap(int word) {
            return text.substring(
                    gapStart(word),
                    word == words.size() ? text.length() : words.get(word).start());
        }

        private void mark(Chunk<String> chunk) {
            for (int i = chunk.getPosition(); i <= chunk.last(); i++) {
                boolean joined = i > chunk.getPosition() && !gap(i).contains("\n") && gap(i).isBlank();
                marked.set(
                        joined ? gapStart(i) : words.get(i).start(),
                        words.get(i).end());
            }
        }

        private boolean isCutAt(Chunk<String> chunk) {
            return cut && chunk.getPosition() + chunk.size() == words.size();
        }
    }

    private final Side expected;
    private final Side actual;
    private final Leniency leniency;

    private WordDiff(Side expected, Side actual, Leniency leniency) {
        this.expected = expected;
        this.actual = actual;
        this.leniency = leniency;
    }

    /** Marks both sides. */
    static void compare(Side expected, Side actual, Leniency leniency) {
        new WordDiff(expected, actual, leniency).compare();
    }

    private void compare() {
        List<AbstractDelta<String>> deltas =
                Alignment.differences(words(expected), words(actual), leniency::acceptsWord);
        int want = 0;
        int got = 0;
        // Beside a word that only one side has, the spacing cannot be the same.
        boolean comparable = true;
        for (AbstractDelta<String> delta : deltas) {
            for (; want < delta.getSource().getPosition(); want++, got++, comparable = true) {
                compareGaps(want, got, comparable);
            }
            boolean anyMarked = !expected.marked.isEmpty() || !actual.marked.isEmpty();
            if (anyMarked && (expected.isCutAt(delta.getSource()) || actual.isCutAt(delta.getTarget()))) {
                return;
            }
            comparable = delta.getSource().size() == delta.getTarget().size();
            compareGaps(want, got, comparable);
            mark(delta);
            want += delta.getSource().size();
            got += delta.getTarget().size();
        }
        for (; want < expected.words.size(); want++, got++, comparable = true) {
            compareGaps(want, got, comparable);
        }
        compareGaps(want, got, comparable && !expected.cut && !actual.cut);
    }

    private static List<String> words(Side side) {
        return side.words.stream().map(MatchResult::group).toList();
    }

    private void mark(AbstractDelta<String> delta) {
        expected.mark(delta.getSource());
        actual.mark(delta.getTarget());
        if (delta.getSource().size() == 1 && delta.getTarget().size() == 1) {
            MatchResult want = expected.words.get(delta.getSource().getPosition());
            MatchResult got = actual.words.get(delta.getTarget().getPosition());
            if (Math.min(want.group().length(), got.group().length()) > SHORT_WORD) {
                int start = Strings.commonPrefix(want.group(), got.group()).length();
                int end = Strings.commonSuffix(
                                want.group().substring(start), got.group().substring(start))
                        .length();
                expected.marked.clear(want.start(), want.start() + start);
                expected.marked.clear(want.end() - end, want.end());
                actual.marked.clear(got.start(), got.start() + start);
                actual.marked.clear(got.end() - end, got.end());
            }
        }
    }

    private void compareGaps(int want, int got, boolean comparable) {
        if (!comparable) {
            return;
        }
        String wanted = expected.gap(want);
        String given = actual.gap(got);
        boolean between = want > 0 && got > 0 && want < expected.words.size() && got < actual.words.size();
        boolean differ = switch (leniency.spacing()) {
            case EXACT -> !wanted.equals(given);
            case BUT_AT_LINE_ENDS -> !withBareLineEnds(wanted).equals(withBareLineEnds(given));
            case PARTS_WORDS -> between && wanted.isEmpty() != given.isEmpty();
            case NONE -> false;
        };
        if (differ && wanted.isBlank() && given.isBlank()) {
            // A whole run of spaces is marked, so that it can be counted, but no line end that both have.
            int start = Strings.commonPrefix(wanted, given).lastIndexOf('\n') + 1;
            int end = wanted.substring(start).endsWith("\n")
                            && given.substring(start).endsWith("\n")
                    ? 1
                    : 0;
            expected.marked.set(expected.gapStart(want) + start, expected.gapStart(want) + wanted.length() - end);
            actual.marked.set(actual.gapStart(got) + start, actual.gapStart(got) + given.length() - end);
        }
    }

    private static String withBareLineEnds(String gap) {
        int last = gap.lastIndexOf('\n');
        return "\n".repeat(CharMatcher.is('\n').countIn(gap)) + gap.substring(last + 1);
    }
}

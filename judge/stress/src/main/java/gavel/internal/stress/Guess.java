package gavel.internal.stress;

import static java.util.stream.Collectors.joining;

import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.tools.FormatTool;
import gavel.internal.stress.learn.LearnedFormat;
import java.util.List;

/**
 * A learned format, ready to draw and shrink by.
 *
 * @param examples how many it was learned from
 * @param largest the size of the largest of them, in bytes
 * @param leftOut a sentence for each of the others
 */
record Guess(LearnedFormat format, FormatTool tool, int examples, long largest, List<String> leftOut) {
    private static final int MOST_LINES = 20;
    private static final int SLACK_BYTES = 4096;

    /** Whether it is not much larger than the examples and ends as they do, so that a right program should cope with it. */
    boolean isInReach(byte[] input) {
        return input.length <= 2 * largest + SLACK_BYTES && !hasStrayEnd(input);
    }

    /** Whether it ends with an empty line that nothing counts. Examples are read without those, so none vouches for one. */
    boolean hasStrayEnd(byte[] input) {
        int last = input.length - 1;
        return last >= 0
                && input[last] == '\n'
                && (last == 0 || input[last - 1] == '\n')
                && format.tidied(input)
                        .filter(tidy -> tidy.length < input.length)
                        .isPresent();
    }

    String note() {
        List<String> outline = format.outline();
        return "The input format was learned from " + Excerpt.count(examples, "example")
                + ", so it is a guess. Check the input against the statement."
                + outline.stream()
                        .limit(MOST_LINES)
                        .map(line -> "\n  " + Excerpt.line("|" + line, 200).substring(1))
                        .collect(joining())
                + (outline.size() > MOST_LINES ? "\n  ..." : "")
                + leftOut.stream().map(sentence -> "\n" + sentence).collect(joining());
    }
}

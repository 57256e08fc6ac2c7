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

    /** Whether it is not much larger than the examples, so that a right program should cope with it. */
    boolean isInReach(byte[] input) {
        return input.length <= 2 * largest + SLACK_BYTES;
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

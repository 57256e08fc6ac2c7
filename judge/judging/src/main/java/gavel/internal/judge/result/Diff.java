package gavel.internal.judge.result;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/** A few lines of the answer and of the output, from just before the place at which the checker objected. */
public record Diff(List<Line> lines) {
    public static final Diff NONE = new Diff(List.of());

    /** That a legend explains. */
    public static final int MOST_SIGNS = 5;

    public enum Kind {
        /** A line of the output that is right. */
        SAME,
        EXPECTED,
        PRINTED,
        /** The answer has no more lines, though the output has. */
        ANSWER_ENDS,
        OUTPUT_ENDS,
        /** Lines are left out here. */
        GAP
    }

    /** One row.
     *
     * @param number in its own file, from 1; 0 for a kind that has no text
     * @param signs for each sign that stands for an invisible character in it, what that means
     */
    public record Line(Kind kind, long number, List<Part> parts, List<String> signs) {
        public static Line of(Kind kind) {
            return new Line(kind, 0, List.of(), List.of());
        }

        /** Whose it is; empty if it is both sides'. */
        public String side() {
            return switch (kind) {
                case EXPECTED, ANSWER_ENDS -> "expected";
                case PRINTED, OUTPUT_ENDS -> "printed";
                case SAME, GAP -> "";
            };
        }

        /** What stands in place of a text. */
        public String remark() {
            return switch (kind) {
                case ANSWER_ENDS, OUTPUT_ENDS -> "(nothing more)";
                case GAP -> "...";
                case SAME, EXPECTED, PRINTED -> "";
            };
        }
    }

    /** A stretch of a row.
     *
     * @param text with invisible characters spelled out, or drawn as signs
     * @param marked whether the other side lacks it
     */
    public record Part(String text, boolean marked) {}

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    /** Says what the signs in it mean; mostly empty. */
    public String legend() {
        return lines.stream()
                .flatMap(line -> line.signs().stream())
                .distinct()
                .limit(MOST_SIGNS)
                .collect(joining(", "));
    }

    /** No more than one line of each side: those of the first difference. */
    public Diff first() {
        List<Line> first = new ArrayList<>();
        lines.stream()
                .dropWhile(line -> line.side().isEmpty())
                .takeWhile(line -> line.kind() != Kind.SAME)
                .filter(line -> !line.side().isEmpty())
                .forEach(line -> {
                    if (first.stream().noneMatch(taken -> taken.side().equals(line.side()))) {
                        first.add(line);
                    }
                });
        return new Diff(List.copyOf(first));
    }
}

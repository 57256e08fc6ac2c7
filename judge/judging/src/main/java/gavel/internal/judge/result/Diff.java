package gavel.internal.judge.result;

import static com.fasterxml.jackson.annotation.JsonFormat.Feature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE;
import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_EMPTY;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.List;

/** A few lines of the answer and of the output, from just before the place at which the checker objected. */
public record Diff(@JsonValue List<Line> lines) {
    public static final Diff NONE = new Diff(List.of());

    /** The most signs that a legend explains. */
    public static final int MOST_SIGNS = 5;

    @JsonFormat(with = READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE)
    public enum Kind {
        /** A line of the output that is right. */
        SAME,
        EXPECTED,
        PRINTED,
        /** The answer has no more lines, though the output has. */
        ANSWER_ENDS,
        OUTPUT_ENDS,
        /** Lines are left out here. */
        @JsonEnumDefaultValue
        GAP
    }

    /**
     * One row of a diff.
     *
     * @param number in its own file, from 1; 0 for a kind that has no text
     * @param signs for each sign that stands for an invisible character in it, what that means
     */
    public record Line(
            Kind kind,
            @JsonProperty("line") long number,
            List<Part> parts,
            @JsonInclude(NON_EMPTY) List<String> signs) {
        public static Line of(Kind kind) {
            return new Line(kind, 0, List.of(), List.of());
        }

        /** Returns "expected" or "printed", or nothing for a row that belongs to both. */
        public String side() {
            return switch (kind) {
                case EXPECTED, ANSWER_ENDS -> "expected";
                case PRINTED, OUTPUT_ENDS -> "printed";
                case SAME, GAP -> "";
            };
        }

        /** Returns what is shown for a row that has no text. */
        public String remark() {
            return switch (kind) {
                case ANSWER_ENDS, OUTPUT_ENDS -> "(nothing more)";
                case GAP -> "...";
                case SAME, EXPECTED, PRINTED -> "";
            };
        }
    }

    /**
     * A stretch of a row.
     *
     * @param text with invisible characters spelled out, or drawn as signs
     * @param marked whether the other side lacks it
     */
    public record Part(String text, boolean marked) {}

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    /** Explains the signs that stand for invisible characters; empty if there are none. */
    public String legend() {
        return lines.stream()
                .flatMap(line -> line.signs().stream())
                .distinct()
                .limit(MOST_SIGNS)
                .collect(joining(", "));
    }

    /** Returns the first difference alone, as at most one line of each side. */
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

package gavel.internal.grade.similar;

import java.util.List;
import java.util.Locale;

/**
 * Two programs with their matching parts marked.
 *
 * @param clues the rare things that both have, in words
 * @param compiled whether the files are listings of classes
 */
public record PairView(List<File> left, List<File> right, List<String> clues, boolean compiled) {
    /** Of two that apply, the later one shows. */
    public enum Mark {
        PLAIN,
        /** Of the starter, or of most of the class. */
        COMMON,
        MATCH,
        /** A clue. */
        RARE;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record File(String path, List<Line> lines) {}

    /**
     * One line.
     *
     * @param twin the line of the other program that has the same statement, with its file if that has several; else empty
     */
    public record Line(int number, List<Part> parts, String twin) {}

    public record Part(String text, Mark mark) {}
}

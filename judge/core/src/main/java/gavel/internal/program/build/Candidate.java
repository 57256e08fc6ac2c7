package gavel.internal.program.build;

import gavel.internal.base.text.Excerpt;
import gavel.internal.submission.Rejected;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * One of the programs that a submission could be.
 *
 * @param name its main class or file, as the student knows it
 * @param readsInput false only if its code shows that it never reads standard input
 * @param favoured whether its name or its place speaks for it, so that it is taken unless a fact speaks against it
 */
public record Candidate(String name, Built built, boolean readsInput, boolean favoured) {
    /** No more are built or tried. */
    public static final int MOST = 12;

    Candidate favoured(boolean other) {
        return new Candidate(name, built, readsInput, other);
    }

    Candidate withNotes(List<String> before, List<String> after) {
        List<String> notes =
                Stream.of(before, built.notes(), after).flatMap(List::stream).toList();
        return new Candidate(name, new Built(built.program(), notes), readsInput, favoured);
    }

    /** With a note on why it was taken. */
    public Built chosen(String note) {
        return withNotes(List.of(), List.of(note)).built();
    }

    /** The refusal of a submission in which nothing tells these programs apart. */
    public static Rejected unclear(Collection<String> names) {
        return new Rejected("It is not clear which of these programs to start: " + Excerpt.names(names)
                + ". Hand in only the one to be judged.");
    }
}

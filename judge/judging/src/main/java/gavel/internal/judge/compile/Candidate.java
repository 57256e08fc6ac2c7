package gavel.internal.judge.compile;

import gavel.internal.base.text.Excerpt;
import gavel.internal.program.Program;
import gavel.internal.sandbox.WorkFolder;
import gavel.internal.submission.Rejected;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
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

    public Candidate withNotes(List<String> before, List<String> after) {
        List<String> notes =
                Stream.of(before, built.notes(), after).flatMap(List::stream).toList();
        return new Candidate(name, new Built(built.program(), notes, built.flags()), readsInput, favoured);
    }

    Candidate flagged(List<String> flags) {
        return new Candidate(
                name,
                new Built(
                        built.program(),
                        built.notes(),
                        Stream.concat(built.flags().stream(), flags.stream()).toList()),
                readsInput,
                favoured);
    }

    /** With this said, and starting in a folder with more in it. */
    public Candidate given(List<String> notes, UnaryOperator<WorkFolder> folder) {
        Program program = built.program().in(folder.apply(built.program().work()));
        return new Candidate(name, new Built(program, built.notes(), built.flags()), readsInput, favoured)
                .withNotes(notes, List.of());
    }

    /** The one that is meant, of a program that must leave no doubt about it, such as one of a problem's own. */
    public static Built sole(List<Candidate> all) throws Rejected {
        List<Candidate> favoured =
                all.size() == 1 ? all : all.stream().filter(Candidate::favoured).toList();
        if (favoured.size() != 1) {
            throw unclear(all.stream().map(Candidate::name).toList());
        }
        return favoured.get(0).built();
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

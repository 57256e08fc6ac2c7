package gavel.internal.judge.compile;

import gavel.internal.base.text.Excerpt;
import gavel.internal.submission.Rejected;
import java.util.Collection;
import java.util.Set;

/**
 * A place at which a submission's program could start, with the facts that its language reports.
 *
 * @param name its main class or file, as the student knows it
 * @param readsInput false only if its code shows that it never reads standard input
 * @param uses the names of the other starts that it imports or calls
 * @param contents a hash of the files that it is made of, so that copies count once; empty if that is not known
 */
public record Start(String name, Naming naming, boolean readsInput, Set<String> uses, String contents, Maker maker) {
    /** The most starts that are built and tried in one language. */
    public static final int MOST = 12;

    public enum Naming {
        NONE,
        /** It has a name at which programs in its language usually start. That counts only for a problem's own programs. */
        USUAL,
        /** The problem, a manifest or a build file names it. */
        DECLARED
    }

    public interface Maker {
        Built make() throws Rejected;
    }

    /** The maker of a start that is known not to compile. Such a start is always kept, so that the student hears of its errors. */
    record Failure(Rejected cause) implements Maker {
        @Override
        public Built make() throws Rejected {
            throw cause;
        }
    }

    /** The start that the problem names. */
    public static Start declared(String name, Maker maker) {
        return new Start(name, Naming.DECLARED, true, Set.of(), "", maker);
    }

    /** Files that do not compile, and that may be the program. */
    public static Start broken(String name, Naming naming, boolean readsInput, Rejected failure) {
        return new Start(name, naming, readsInput, Set.of(), "", new Failure(failure));
    }

    /** A manifest may come from an IDE's untouched template, so its word settles the matter only for a program that reads. */
    boolean isSettled() {
        return naming == Naming.DECLARED && readsInput;
    }

    /** The refusal of a submission in which nothing tells these programs apart. */
    public static Rejected unclear(Collection<String> names) {
        return Rejected.unclear("It is not clear which of these programs to start: " + Excerpt.names(names)
                + ". Hand in only the one to be judged.");
    }
}

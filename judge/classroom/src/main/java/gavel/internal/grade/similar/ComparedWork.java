package gavel.internal.grade.similar;

import java.util.Collections;
import java.util.Set;

/**
 * What one student or team handed in.
 *
 * @param key tells it from the others of its class
 * @param year what the earlier download is called; empty for the present class
 * @param owners two works that have one of these in common are not paired
 * @param wrongOutput equal for two that printed the same wrong output on the same tests; empty if it printed none, or was not run
 */
public record ComparedWork(
        String key, String name, String year, Set<String> owners, SubmittedCode code, String wrongOutput) {
    public boolean isPrevious() {
        return !year.isEmpty();
    }

    public String label() {
        return isPrevious() ? name + " (" + year + ")" : name;
    }

    boolean mayPairWith(ComparedWork other) {
        return !(isPrevious() && other.isPrevious()) && Collections.disjoint(owners, other.owners);
    }
}

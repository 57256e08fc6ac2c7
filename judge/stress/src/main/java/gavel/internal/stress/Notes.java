package gavel.internal.stress;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the reader of a result should know of how it came about, such as what Gavel chose. Safe to use from several threads. */
final class Notes {
    private final Set<String> notes = new LinkedHashSet<>();

    /** One or more whole sentences, which may have several lines. The same note is kept once. */
    synchronized void add(String note) {
        notes.add(note);
    }

    synchronized List<String> list() {
        return List.copyOf(notes);
    }
}

package gavel.internal.server.course;

import gavel.internal.server.store.Assistants;
import java.util.List;

/** Adds and removes assistants. */
public record AssistantRules(Assistants assistants) {
    private static final int MOST = 500;
    private static final int LONGEST_NAME = 200;

    /** Adds an assistant, or gives a known one a new link. */
    public Assistants.Invitation invite(String written) {
        String name = written.replaceAll("[\\p{C}\\s]+", " ").strip();
        // A mark names its giver.
        if (name.isEmpty() || name.length() > LONGEST_NAME || name.matches("(?i)(the )?teacher")) {
            throw Refusal.Kind.MALFORMED.because(
                    "Give the assistant's own name, in up to " + LONGEST_NAME + " characters.");
        }
        List<Assistants.Assistant> all = assistants.all();
        if (all.size() >= MOST && all.stream().noneMatch(known -> known.name().equals(name))) {
            throw Refusal.Kind.MALFORMED.because("A course may have " + MOST + " assistants. Remove one first.");
        }
        return assistants.invite(name);
    }

    public void remove(long id) {
        if (!assistants.remove(id)) {
            throw Refusal.Kind.MISSING.because("There is no assistant number " + id + ".");
        }
    }
}

package gavel.internal.stress;

import gavel.internal.run.Verdict;
import java.util.ArrayList;
import java.util.List;

/**
 * A failing input, as small as it could be made.
 *
 * @param originalTokens its size when it was found
 * @param stoppedEarly whether time ran out before shrinking was done
 * @param deterministic false if the failure did not show again on the same input
 * @param remarks the {@link Notes} of the search that found it
 */
public record Counterexample(
        Outcome outcome, int originalTokens, boolean stoppedEarly, boolean deterministic, List<String> remarks) {

    Counterexample with(List<String> notes) {
        return new Counterexample(outcome, originalTokens, stoppedEarly, deterministic, notes);
    }
    /** What the reader should know beside the input. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!deterministic) {
            notes.add(
                    "The program is not deterministic: it failed on this input once, and passed when it was run again.");
        }
        if (stoppedEarly) {
            notes.add("Shrinking stopped early, so a smaller input may fail too.");
        }
        notes.addAll(remarks);
        return notes;
    }

    /** The JSON that the commands print. */
    public record Printed(
            Verdict verdict,
            String input,
            String expected,
            String actual,
            String message,
            int tokens,
            int originalTokens,
            boolean stoppedEarly,
            boolean deterministic,
            List<String> notes,
            String stderr,
            String transcript) {}

    public Printed json() {
        return json(notes());
    }

    Printed json(List<String> notes) {
        return new Printed(
                outcome.ruling().verdict(),
                outcome.inputText(),
                outcome.expected(),
                outcome.actual(),
                outcome.ruling().message(),
                outcome.tokens(),
                originalTokens,
                stoppedEarly,
                deterministic,
                notes,
                outcome.errors(),
                outcome.transcript());
    }
}

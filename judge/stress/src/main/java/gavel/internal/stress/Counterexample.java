package gavel.internal.stress;

import gavel.internal.base.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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
    Counterexample(Outcome outcome, int originalTokens, boolean stoppedEarly, boolean deterministic) {
        this(outcome, originalTokens, stoppedEarly, deterministic, List.of());
    }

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

    public Map<String, Object> json() {
        return Json.object(
                "verdict",
                outcome.ruling().verdict(),
                "input",
                outcome.inputText(),
                "expected",
                outcome.expected(),
                "actual",
                outcome.actual(),
                "message",
                outcome.ruling().message(),
                "tokens",
                outcome.tokens(),
                "originalTokens",
                originalTokens,
                "stoppedEarly",
                stoppedEarly,
                "deterministic",
                deterministic,
                "notes",
                notes(),
                "stderr",
                outcome.errors(),
                "transcript",
                outcome.transcript());
    }
}

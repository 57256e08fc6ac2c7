package gavel.api;

import gavel.internal.stress.Outcome;
import java.util.List;

/**
 * A failing input, as small as it could be made.
 *
 * @param verdict the submission's verdict on it; JE if it is the oracle or the checker that fails
 * @param message the reason
 * @param input the whole input
 * @param expected what the oracle printed
 * @param actual what the submission printed
 * @param tokens the input's size
 * @param originalTokens its size when it was found
 * @param notes what else to know, such as that the failure did not show again
 * @param errors the start and the end of the failing run's standard error
 * @param transcript for an interactive problem, what that run and the interactor said; {@code expected} and {@code actual} are then empty
 */
public record Counterexample(
        Verdict verdict,
        String message,
        String input,
        String expected,
        String actual,
        int tokens,
        int originalTokens,
        List<String> notes,
        String errors,
        String transcript) {
    static Counterexample of(gavel.internal.stress.Counterexample found) {
        Outcome outcome = found.outcome();
        return new Counterexample(
                Verdict.of(outcome.ruling().verdict()),
                outcome.ruling().message(),
                outcome.inputText(),
                outcome.expected(),
                outcome.actual(),
                outcome.tokens(),
                found.originalTokens(),
                found.notes(),
                outcome.errors(),
                outcome.transcript());
    }
}

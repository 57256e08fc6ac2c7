package gavel.api;

import java.util.List;

/**
 * A failing input, as small as it could be made.
 *
 * @param verdict the submission's on it; JE if it is the oracle or the checker that fails
 * @param message the reason
 * @param input the whole input
 * @param expected what the oracle printed
 * @param actual what the submission printed
 * @param tokens the input's size
 * @param originalTokens its size when it was found
 * @param notes what else to know, such as that the failure did not show again
 */
public record Counterexample(
        Verdict verdict,
        String message,
        String input,
        String expected,
        String actual,
        int tokens,
        int originalTokens,
        List<String> notes) {}

package gavel.internal.run.check;

/** How little keeps a wrong output from being right, from the least to the most. */
public enum NearMiss {
    SPACING,
    CASE,
    PUNCTUATION,
    /** It has the answer's numbers, among other words. */
    PROMPTS
}

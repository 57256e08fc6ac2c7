package gavel.internal.run.check;

import java.util.Locale;

/** What an {@link IgnoringChecker} can leave out. */
public enum Ignored {
    CASE,
    SPACING,
    PUNCTUATION;

    /** Returns its name in gavel.yaml. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}

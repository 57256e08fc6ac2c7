package gavel.internal.author.export;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import java.util.List;

/**
 * The kind of package to write.
 *
 * @param legacy else it is in the format 2025-09
 * @param passFail whether a submission must pass every test, in place of earning points
 */
public record PackageForm(boolean legacy, boolean passFail) {
    public static final String LEGACY = "legacy";
    private static final String MODERN = "2025-09";

    public static PackageForm of(String version, boolean passFail) {
        if (!List.of(LEGACY, MODERN).contains(version)) {
            throw new UserError("There is no format \"" + Excerpt.line(version, 40) + "\". Give --format " + LEGACY
                    + " or --format " + MODERN + ".");
        }
        return new PackageForm(version.equals(LEGACY), passFail);
    }

    public String version() {
        return legacy ? LEGACY : MODERN;
    }

    /** Returns a sentence that says which judges read this form. */
    public String readers() {
        if (legacy) {
            return "DOMjudge and Kattis read it. For BAPCtools, give --format 2025-09 --pass-fail.";
        }
        return (passFail ? "BAPCtools reads it." : "BAPCtools reads it only with --pass-fail.")
                + " For DOMjudge or Kattis, leave out --format.";
    }

    /** Whether this is the form for BAPCtools, which knows statements only in LaTeX. */
    boolean alsoNeedsLatex() {
        return !legacy && passFail;
    }
}

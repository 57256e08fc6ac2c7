package gavel.internal.author.export;

import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.FileNames;
import gavel.internal.problem.Checking;
import gavel.internal.problem.Problem;
import gavel.internal.run.check.Ignored;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Intake;
import gavel.internal.submission.Rejected;
import java.nio.file.Path;
import java.util.List;

/**
 * A problem's checker in a package's terms.
 *
 * @param setting the line of problem.yaml, or none
 * @param loss what the package then judges in another way, or nothing
 */
record PackageChecking(String setting, String loss) {
    /** Refuses a checker that a package cannot state. */
    static PackageChecking of(Problem problem) {
        Checking checking = problem.rules().checking();
        if (checking instanceof Checking.Exact) {
            return flags("case_sensitive", "");
        }
        if (checking instanceof Checking.Tolerance close) {
            return flags("case_sensitive float_tolerance " + close.epsilon(), "");
        }
        if (checking instanceof Checking.Bytes) {
            return flags("case_sensitive space_change_sensitive", "an output with CRLF is wrong there");
        }
        if (checking.equals(new Checking.Ignoring(List.of(Ignored.CASE)))) {
            return new PackageChecking(
                    "", "it ignores the case of A to Z only, and a no-break space is no space there");
        }
        if (checking instanceof Checking.Testlib) {
            throw new Mistake(problem.name()
                    + " has a testlib checker, which a package cannot hold. Write it against the kit to export it.");
        }
        if (checking.sources().isEmpty()) {
            throw new Mistake(problem.name() + " has the checker \"" + checking.word()
                    + "\", which a package cannot state. To export it, choose exact, tolerance, bytes or {ignore: [case]}, or write"
                    + " a validator.");
        }
        if (!(checking instanceof Checking.Own)) {
            checking.sources().forEach(source -> requirePortable(problem, source));
        }
        return new PackageChecking("validation: custom" + (checking.interactive() ? " interactive\n" : "\n"), "");
    }

    private static PackageChecking flags(String flags, String loss) {
        return new PackageChecking("validator_flags: " + flags + "\n", loss);
    }

    /** The other judge builds a validator from its source alone, and the legacy format knows no share of a test's points. */
    private static void requirePortable(Problem problem, Path source) {
        String start = problem.name() + " has the validator " + FileNames.of(source) + ", which ";
        try (Bundle bundle = Intake.read(source)) {
            if (!bundle.where(path -> path.endsWith(".class")).isEmpty()) {
                throw new Mistake(start + "is compiled. A package takes only its source, so name that.");
            }
            for (byte[] file : bundle.sources(path -> true).values()) {
                String text = Encoding.text(file);
                if (text.contains("score_multiplier")) {
                    throw new Mistake(
                            start + "uses score_multiplier.txt. A legacy package would give full points in its place."
                                    + " To export it, make it only accept or reject.");
                }
                if (text.contains("gavel.kit")) {
                    throw new Mistake(start + "uses gavel.kit. The other judge lacks that, so write it without.");
                }
            }
        } catch (Rejected e) {
            throw new Mistake(String.valueOf(e.getMessage()));
        }
    }
}

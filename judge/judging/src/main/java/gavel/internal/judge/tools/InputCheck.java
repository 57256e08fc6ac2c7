package gavel.internal.judge.tools;

import static java.util.stream.Collectors.joining;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.inside.format.Bounds;
import gavel.internal.problem.Conditions;
import gavel.internal.problem.Problem;
import gavel.internal.program.Limits;
import gavel.internal.run.Ruling;
import gavel.internal.run.Run;
import gavel.internal.run.Verdict;
import gavel.internal.run.Verdicts;
import gavel.internal.sandbox.Facts;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that says whether an input belongs to a dataset: the format, and then the input validators of gavel.yaml. */
public final class InputCheck {
    /** A validator accepts with this status, as in the package format, or with 0. */
    private static final int VALID = 42;

    /**
     * What they made of one file.
     *
     * @param text the bounds that a valid one reached, as {@link Bounds#text}; else what is wrong
     * @param validator the one that rejected it; null if the format did, or none
     */
    public record Outcome(
            boolean valid, String text, @Nullable Path validator) {
        /** With the validator's name. */
        public String complaint() {
            return validator == null ? text : FileNames.of(validator) + ": " + text;
        }
    }

    private final ProblemPrograms programs;
    private final List<Path> validators;

    InputCheck(ProblemPrograms programs) {
        this.programs = programs;
        Problem problem = programs.problem();
        validators = problem.rules().packaged().fromPackage()
                ? List.of()
                : problem.authoring().validators();
    }

    boolean exists() {
        return programs.format().isPresent() || !validators.isEmpty();
    }

    /** Changes when one of its programs does. */
    public String hash() {
        return Stream.concat(programs.format().map(FormatTool::source).stream(), validators.stream())
                .map(programs::hash)
                .collect(joining());
    }

    public Outcome of(String dataset, ByteSource input) {
        return of(dataset, Conditions.NONE, input);
    }

    /** A test of Polygon's states the validators' arguments itself. */
    public Outcome of(String dataset, Conditions test, ByteSource input) {
        FormatTool.Validation byFormat = programs.format()
                .map(format -> format.validate(dataset, input))
                .orElse(new FormatTool.Validation(true, ""));
        for (Path validator : byFormat.valid() ? validators : List.<Path>of()) {
            try (Run run = programs.runHelper(
                    validator, test.validatorArgs().getOrDefault("", List.of("--group", dataset)), input)) {
                int status = StagedFiles.status(run);
                if (status != 0 && status != VALID) {
                    return new Outcome(false, objection(validator, run), validator);
                }
            }
        }
        return new Outcome(byFormat.valid(), byFormat.text(), null);
    }

    /** A failed assertion is a fair way to object. Running into a limit is not. */
    private static String objection(Path validator, Run run) {
        Ruling failure = Verdicts.failure(run, Limits.OWN).orElseThrow();
        if (failure.verdict() != Verdict.RTE || run.facts().stop() != Facts.Stop.NONE) {
            String message = validator.normalize() + ": the input validator failed: " + failure.message() + ".";
            throw failure.verdict() == Verdict.JE ? new JudgeFailure(message) : new UserError(message + " Mend it.");
        }
        String said = (run.facts().errors() + Excerpt.of(run.output(), 300)).strip();
        return run.crash() != null || said.isEmpty()
                ? failure.message()
                : Excerpt.line(said.replaceFirst("^FAIL ", ""), 300);
    }
}

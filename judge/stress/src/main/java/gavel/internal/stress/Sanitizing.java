package gavel.internal.stress;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.UserError;
import gavel.internal.judge.TestRunner;
import gavel.internal.judge.TestRunners;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Ruling;
import gavel.internal.run.Sanitizers;
import gavel.internal.run.Verdict;
import gavel.internal.sandbox.Facts;
import java.util.Optional;

/**
 * The submission's second run on an input, under the sanitizers. Only what they report counts. Time and memory are judged on the
 * plain run, so that neither their slowness nor the addresses that they reserve can fail a right program.
 */
final class Sanitizing implements AutoCloseable {
    private final Sanitizers.Checked program;
    private final TestRunner runner;
    private final Stage stage;
    private final Notes notes;

    Sanitizing(TestRunners runners, ProblemPrograms programs, Program submission, Notes notes) {
        this.notes = notes;
        program = programs.toolchains()
                .supportOf(submission.language())
                .sanitizers(programs.toolchains().languages())
                .orElseThrow(() -> new UserError("There are no sanitizers for "
                        + submission.language().name() + ", which the submission is in. Leave --sanitize out."))
                .strict(submission)
                .orElseThrow(
                        () -> new UserError(
                                "The submission does not build with the sanitizers. Install the compiler's libasan and libubsan, or leave --sanitize out."));
        runner = runners.open(program.program());
        stage = programs.problem().rules().checking().interactive()
                ? Stage.of(programs)
                : new Stage.Batch((input, answer, output) -> Ruling.ACCEPTED);
    }

    /** The failure, if the sanitizers stop it. */
    Optional<Outcome> play(byte[] input, ByteSource answer, Limits limits) {
        try (TestRunner.Judged judged =
                stage.play(runner, ByteSource.wrap(input), answer, program.room(limits), TestRunner.Warmth.NEVER)) {
            Facts facts = judged.run().facts();
            if (facts.stop() != Facts.Stop.NONE || program.ranOutOfStack(facts)) {
                notes.add(
                        "On some inputs the sanitized build ran out of time or memory, so the sanitizers saw only a part of those runs.");
                return Optional.empty();
            }
            return program.fault(facts).map(fault -> {
                String place = program.site(facts)
                        .map(site -> site.file() + ":" + site.line())
                        .orElse("the sanitizers stopped it");
                return Outcome.of(Outcome.Kind.FAILED, input, new Ruling(Verdict.RTE, place + ": " + fault))
                        .saying(program.program().shownErrors(program.errors(facts)), judged.transcript());
            });
        }
    }

    @Override
    public void close() {
        runner.close();
    }
}

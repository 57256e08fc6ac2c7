package gavel.internal.server.dispatch;

import static java.util.Objects.requireNonNullElse;

import gavel.internal.judge.result.Result;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.Exercise;
import gavel.internal.server.job.JobAssignment;
import gavel.internal.server.job.UploadJudge;
import gavel.internal.server.store.Runs;
import java.util.List;
import java.util.Optional;

/** The start and the end of each try at a run. Its owner can simply run it again, so a judge error is not tried again. */
final class RunDispatch {
    /** A run that has lost its server or worker this often may be the cause. */
    private static final int TRIES = 3;

    private final Course course;
    private final Runs runs;

    RunDispatch(Course course) {
        this.course = course;
        runs = course.records().runs();
    }

    /** Empty if it has ended here. */
    Optional<JobAssignment> assign(Runs.Run run) {
        Exercise exercise = course.find(run.problem()).orElse(null);
        if (exercise == null) {
            runs.remove(run.id());
            return Optional.empty();
        }
        if (run.tries() > TRIES) {
            store(run, exercise, UploadJudge.failed(exercise.suite(), run.fileName(), "It never ended."));
            return Optional.empty();
        }
        return Optional.of(new JobAssignment(
                run.id(),
                exercise.pack().hash(),
                run.fileName(),
                run.fileHash(),
                run.input() == null ? JobAssignment.Kind.SAMPLES : JobAssignment.Kind.INPUT,
                requireNonNullElse(run.input(), "")));
    }

    /** One whose problem has changed meanwhile is run again. */
    void finish(JobAssignment assignment, Result result) {
        runs.withId(assignment.job())
                .ifPresent(run -> course.withPack(assignment.problem())
                        .ifPresentOrElse(
                                exercise -> store(run, exercise, result), () -> runs.putBack(List.of(run.id()))));
    }

    private void store(Runs.Run run, Exercise exercise, Result result) {
        runs.finish(run.id(), exercise.disclose(result.withDatasets(List.of()), false));
    }
}

package gavel.internal.dispatch;

import com.google.common.base.Suppliers;
import gavel.internal.course.Course;
import gavel.internal.course.Exercise;
import gavel.internal.fault.JudgeFailure;
import gavel.internal.job.Assignment;
import gavel.internal.job.Crew;
import gavel.internal.job.Hearing;
import gavel.internal.job.Identity;
import gavel.internal.job.Messages;
import gavel.internal.result.Result;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Judges the queue in the server's own process. */
public final class LocalJudges {
    private final Course course;
    private final Dispatch dispatch;
    private final Identity identity;
    private final Crew crew;
    private final Set<Long> held = ConcurrentHashMap.newKeySet();

    public LocalJudges(Course course, Dispatch dispatch, Identity identity, Crew crew) {
        this.course = course;
        this.dispatch = dispatch;
        this.identity = identity;
        this.crew = crew;
    }

    public void start() {
        course.records().jobs().recover();
        for (int slot = 0; slot < identity.slots(); slot++) {
            crew.start("judge", this::judgeNext);
        }
        crew.start("pulse", () -> {
            dispatch.fleet().pulse(new Messages.Pulse(identity, List.copyOf(held)));
            crew.rest(Duration.ofSeconds(1));
        });
    }

    private void judgeNext() throws InterruptedException {
        if (course.records().jobs().queued(1).isEmpty()) {
            dispatch.awaitNews();
            return;
        }
        Assignment assignment = dispatch.startNext(identity).orElse(null);
        if (assignment == null) {
            return;
        }
        held.add(assignment.job());
        Supplier<Result> result = Suppliers.memoize(() -> judge(assignment));
        // A full disk must not cost the result. One that comes while the server stops may be the stop's doing, and is
        // not kept.
        while (!crew.isStopping() && held.contains(assignment.job())) {
            try {
                Result judged = result.get();
                if (!crew.isStopping()) {
                    dispatch.finish(assignment, judged, identity);
                }
                held.remove(assignment.job());
            } catch (JudgeFailure e) {
                crew.recoverFrom(e);
            }
        }
    }

    private Result judge(Assignment assignment) {
        Exercise exercise = course.exercises().stream()
                .filter(served -> served.pack().hash().equals(assignment.problem()))
                .findFirst()
                .orElseThrow();
        byte[] file = course.records().submissions().file(assignment.file()).orElseThrow();
        return Hearing.of(
                exercise.suite(), assignment.fileName(), file, step -> dispatch.progress(assignment.job(), step));
    }
}

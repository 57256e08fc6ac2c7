package gavel.internal.server.dispatch;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.result.Result;
import gavel.internal.server.course.Course;
import gavel.internal.server.job.Assignment;
import gavel.internal.server.job.Crew;
import gavel.internal.server.job.Hearing;
import gavel.internal.server.job.Identity;
import gavel.internal.server.job.Messages;
import java.time.Duration;
import java.util.Collection;
import java.util.List;

/** Judges the queue in the server's own process. */
public final class LocalJudges {
    private final Course course;
    private final Dispatch dispatch;
    private final Identity identity;
    private final Crew crew;
    private final Collection<Long> held = com.google.common.collect.ConcurrentHashMultiset.create();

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
            dispatch.putBackUnheard(false);
            crew.rest(Duration.ofSeconds(1));
        });
    }

    private void judgeNext() throws InterruptedException {
        if (course.records().jobs().queued(1).isEmpty()) {
            dispatch.awaitNews();
            return;
        }
        Assignment assignment = dispatch.startNext(identity).orElse(null);
        if (assignment != null) {
            held.add(assignment.job());
            try {
                deliver(assignment, judge(assignment));
            } finally {
                held.remove(assignment.job());
            }
        }
    }

    private Result judge(Assignment assignment) throws InterruptedException {
        Suite suite = course.withPack(assignment.problem()).orElseThrow().suite();
        byte[] file = course.records().submissions().file(assignment.file()).orElseThrow();
        Result result =
                Hearing.of(suite, assignment.fileName(), file, step -> dispatch.progress(assignment.job(), step));
        if (result.judgeFailed()) {
            Hearing.afterJudgeError(suite.toolbox().court(), crew);
        }
        return result;
    }

    /** A full disk must not cost the result. One that comes while the server stops may be the stop's doing, and is not kept. */
    private void deliver(Assignment assignment, Result result) throws InterruptedException {
        while (!crew.isStopping()) {
            try {
                dispatch.finish(assignment, result, identity);
                return;
            } catch (JudgeFailure e) {
                crew.recoverFrom(e);
            }
        }
    }
}

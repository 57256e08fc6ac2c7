package gavel.internal.server.dispatch;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.judge.result.Result;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.Exercise;
import gavel.internal.server.job.HeldJobs;
import gavel.internal.server.job.JobAssignment;
import gavel.internal.server.job.JudgeIdentity;
import gavel.internal.server.job.Messages;
import gavel.internal.server.job.ServiceThreads;
import gavel.internal.server.job.UploadJudge;
import gavel.internal.server.store.Jobs;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/**
 * Judges the queue in the server's own process. It begins with the jobs that an earlier server began and did not end, one at
 * a time: if one of them kills this server too, no other is charged for it.
 */
public final class LocalJudges {
    private final Course course;
    private final Jobs jobs;
    private final Dispatch dispatch;
    private final UploadJudge judge;
    private final JudgeIdentity identity;
    private final ServiceThreads threads;
    private final HeldJobs held = new HeldJobs();

    private final CountDownLatch noSuspects = new CountDownLatch(1);

    public LocalJudges(
            Course course, Dispatch dispatch, UploadJudge judge, JudgeIdentity identity, ServiceThreads threads) {
        this.judge = judge;
        this.course = course;
        jobs = course.records().jobs();
        this.dispatch = dispatch;
        this.identity = identity;
        this.threads = threads;
    }

    public void start() {
        jobs.recover();
        threads.start("judge", this::judgeSuspectOrNext);
        for (int slot = 1; slot < identity.slots(); slot++) {
            threads.start("judge", () -> {
                noSuspects.await();
                judgeNext();
            });
        }
        threads.start("pulse", () -> {
            dispatch.registry().pulse(new Messages.Pulse(identity, held.all()));
            held.breakOff(dispatch.unwanted(held.all()));
            dispatch.putBackUnheard(jobs.running());
            threads.rest(Duration.ofSeconds(1));
        });
    }

    /** Breaks off the running jobs, which lose no try by it. */
    public void stop() {
        threads.abandon();
        try {
            jobs.giveTriesBack();
        } catch (JudgeFailure e) {
            // The next start takes this stop for a crash, which costs a job one try at most.
        }
    }

    private void judgeSuspectOrNext() throws InterruptedException {
        Optional<Jobs.Job> suspect = noSuspects.getCount() == 0 ? Optional.empty() : jobs.suspect();
        if (suspect.isPresent()) {
            handle(dispatch.start(suspect.get().id(), identity).orElse(null));
        } else {
            noSuspects.countDown();
            judgeNext();
        }
    }

    private void judgeNext() throws InterruptedException {
        if (!jobs.anyQueued()) {
            dispatch.awaitNews();
            return;
        }
        handle(dispatch.startNext(identity).orElse(null));
    }

    private void handle(@Nullable JobAssignment assignment) throws InterruptedException {
        if (assignment != null) {
            held.add(assignment.job());
            try {
                judge(assignment);
            } finally {
                held.remove(assignment.job());
            }
        }
    }

    private void judge(JobAssignment assignment) throws InterruptedException {
        Optional<Exercise> exercise = course.withPack(assignment.problem());
        Optional<byte[]> file = course.records().upload(assignment.file());
        if (exercise.isEmpty() || file.isEmpty()) {
            dispatch.putBack(assignment);
            return;
        }
        Optional<Result> result = held.judge(
                assignment.job(),
                () -> judge.judge(
                        exercise.get().suite(),
                        assignment,
                        file.get(),
                        step -> dispatch.progress(assignment.job(), step)));
        if (result.isPresent()) {
            if (result.get().judgeFailed()) {
                judge.afterJudgeError(threads);
            }
            deliver(assignment, result.get());
        }
    }

    /** Stores a result, and keeps trying while the disk is full. A result that comes while the server stops may be wrong, and is dropped. */
    private void deliver(JobAssignment assignment, Result result) throws InterruptedException {
        while (!threads.isStopping()) {
            try {
                dispatch.finish(assignment, result, identity);
                return;
            } catch (JudgeFailure e) {
                threads.recoverFrom(e);
            }
        }
    }
}

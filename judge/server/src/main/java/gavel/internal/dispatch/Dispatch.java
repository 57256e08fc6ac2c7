package gavel.internal.dispatch;

import com.google.common.cache.CacheBuilder;
import gavel.internal.course.Course;
import gavel.internal.course.Exercise;
import gavel.internal.event.Event;
import gavel.internal.feedback.Disclosure;
import gavel.internal.grade.Mark;
import gavel.internal.job.Assignment;
import gavel.internal.job.Hearing;
import gavel.internal.job.Identity;
import gavel.internal.job.Messages;
import gavel.internal.problem.Rules;
import gavel.internal.result.Result;
import gavel.internal.store.Grade;
import gavel.internal.store.Jobs;
import gavel.internal.store.Judgement;
import gavel.internal.store.Records;
import gavel.internal.store.Submission;
import gavel.internal.verdict.Verdict;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The start and the end of each try at a job, whether it is judged here or on a worker. */
public final class Dispatch {
    /** A job that has failed or lost its worker this often is JE. */
    private static final int TRIES = 5;

    private final Course course;
    private final Records records;
    private final Consumer<Event> events;
    private final Fleet fleet = new Fleet();
    private final Semaphore news = new Semaphore(0);
    private final Map<Long, Map<String, Verdict>> progress = CacheBuilder.newBuilder()
            .maximumSize(10_000)
            .<Long, Map<String, Verdict>>build()
            .asMap();
    private final java.util.concurrent.atomic.AtomicLong results = new java.util.concurrent.atomic.AtomicLong();

    public Dispatch(Course course, Consumer<Event> events) {
        this.course = course;
        this.events = events;
        records = course.records();
    }

    public Fleet fleet() {
        return fleet;
    }

    /** Tells whoever takes from the queue to look at it again. */
    public void wake() {
        if (news.availablePermits() == 0) {
            news.release();
        }
    }

    void awaitNews() throws InterruptedException {
        boolean unused = news.tryAcquire(1, TimeUnit.SECONDS);
    }

    /** What is not set is not narrowed down. Gives how many will be judged again. */
    public int rejudge(
            @Nullable String problem, @Nullable Long student, @Nullable Verdict verdict, @Nullable Long submission) {
        int added = records.jobs()
                .rejudge(
                        new Submission.Filter(
                                student == null ? null : course.student(student).id(),
                                problem == null
                                        ? null
                                        : course.exercise(problem).name(),
                                verdict,
                                submission),
                        course.names());
        wake();
        return added;
    }

    /** Empty if the job needs no judging any more. */
    public Optional<Assignment> start(long job, Identity worker) {
        return records.jobs().start(job).flatMap(started -> assign(started, worker));
    }

    Optional<Assignment> startNext(Identity worker) {
        return records.jobs().startNext().flatMap(started -> assign(started, worker));
    }

    private Optional<Assignment> assign(Jobs.Job job, Identity worker) {
        wake();
        fleet.heardOf(job.id());
        progress.remove(job.id());
        Submission submission = records.submissions().withId(job.submission()).orElseThrow();
        Optional<Exercise> exercise = course.find(submission.problem());
        if (exercise.isEmpty()) {
            records.jobs().park(job);
            return Optional.empty();
        }
        if (job.tries() > TRIES) {
            String why = "Judging began " + TRIES
                    + " times and never ended: each worker died, or lost the job. Look at the workers' logs, and rejudge.";
            store(job, exercise.get(), Hearing.failed(exercise.get().suite(), submission.fileName(), why), worker);
            return Optional.empty();
        }
        return Optional.of(
                new Assignment(job.id(), exercise.get().pack().hash(), submission.fileName(), submission.fileHash()));
    }

    public void progress(long job, Messages.Progress step) {
        progress.computeIfAbsent(job, any -> new ConcurrentHashMap<>()).put(step.dataset(), step.verdict());
    }

    /** The verdicts so far, by dataset. */
    public Map<String, Verdict> progress(long job) {
        return Map.copyOf(progress.getOrDefault(job, Map.of()));
    }

    /**
     * Stores the job's first result, and passes over any later one. A judge error is tried again, since its cause may pass or
     * be one worker's; so is a result for a problem that has changed meanwhile.
     */
    public void finish(Assignment assignment, Result result, Identity worker) {
        records.jobs().unfinished(assignment.job()).ifPresent(job -> {
            Submission submission =
                    records.submissions().withId(job.submission()).orElseThrow();
            Optional<Exercise> exercise = course.find(submission.problem())
                    .filter(served -> served.pack().hash().equals(assignment.problem())
                            && submission.fileHash().equals(assignment.file()));
            if (exercise.isEmpty() || (result.judgeFailed() && job.tries() < TRIES)) {
                records.jobs().putBack(List.of(job));
                wake();
            } else {
                store(job, exercise.get(), result, worker);
            }
        });
        progress.remove(assignment.job());
    }

    private void store(Jobs.Job job, Exercise exercise, Result result, Identity worker) {
        Judgement judgement = new Judgement(
                result,
                Instant.now(),
                worker.name(),
                worker.toolchains(),
                exercise.pack().hash());
        if (records.judgements()
                .add(job, judgement, Grade.of(new Disclosure(Rules.Feedback.DATASET, false).of(result)))) {
            results.incrementAndGet();
            if (result.judgeFailed()) {
                events.accept(new Event.Warning("submission " + job.submission() + " has a judge error: "
                        + Mark.of(result).reason()));
            }
        }
    }

    /** How many have been stored since the server started. */
    public long results() {
        return results.get();
    }
}

package gavel.internal.server.dispatch;

import com.google.common.base.Ticker;
import com.google.common.cache.CacheBuilder;
import gavel.internal.base.event.Event;
import gavel.internal.base.text.Excerpt;
import gavel.internal.grade.marks.Mark;
import gavel.internal.judge.result.Result;
import gavel.internal.run.Verdict;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.Exercise;
import gavel.internal.server.course.Refusal;
import gavel.internal.server.job.Identity;
import gavel.internal.server.job.JobAssignment;
import gavel.internal.server.job.Messages;
import gavel.internal.server.job.UploadJudge;
import gavel.internal.server.store.Jobs;
import gavel.internal.server.store.Judgement;
import gavel.internal.server.store.Records;
import gavel.internal.server.store.Runs;
import gavel.internal.server.store.Submission;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The start and the end of each try at a job, whether it is judged here or on a worker. */
public final class Dispatch {
    /** A job that has failed or lost its worker this often is JE. */
    private static final int TRIES = 5;

    private final Course course;
    private final Records records;
    private final Consumer<Event> events;
    private final WorkerRegistry registry = new WorkerRegistry(Ticker.systemTicker());
    private final RunDispatch runs;
    private final Turns turns = new Turns();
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
        runs = new RunDispatch(course);
    }

    public WorkerRegistry registry() {
        return registry;
    }

    /** One at a time, so that of two new workers that differ from each other only one gets in. */
    public synchronized void admit(Messages.Pulse pulse, Identity server) {
        requireFit(pulse.worker(), server);
        registry.pulse(pulse);
    }

    /** Refuses a worker that might give other verdicts, and tells the teacher. */
    public void requireFit(Identity worker, Identity server) {
        worker.unfitFor(
                        server,
                        registry.members().stream()
                                .map(WorkerRegistry.Member::identity)
                                .toList())
                .ifPresent(why -> {
                    String name = Excerpt.line(worker.name(), 80);
                    if (registry.refuse(name, why)) {
                        events.accept(new Event.Warning("the worker " + name + " was refused. " + why));
                    }
                    throw Refusal.Kind.CONFLICT.because(why);
                });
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
        if (submission != null && records.submissions().withId(submission).isEmpty()) {
            throw Refusal.Kind.MISSING.because("There is no submission " + submission + ".");
        }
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

    /**
     * Ends a submission's judging. If that was a rejudging, the earlier result stands; else it has no verdict, as after a judge
     * error, until it is rejudged.
     */
    public void cancel(Submission submission, String who) {
        Exercise exercise = course.exercise(submission.problem());
        Optional<Jobs.Job> job = records.jobs().unfinished(submission.job());
        if (records.jobs().cancelRejudging(submission.id())) {
            records.judgements().restoreOpenGrade(submission.id(), exercise::openGrade);
            return;
        }
        Result none = UploadJudge.failed(
                exercise.suite(), submission.fileName(), "Its judging was cancelled by " + who + ".");
        Judgement judgement =
                new Judgement(none, Instant.now(), "nobody", "", exercise.pack().hash());
        if (job.isEmpty() || !records.judgements().add(job.get(), judgement, exercise.openGrade(none), who)) {
            throw Refusal.Kind.CONFLICT.because("Submission " + submission.id() + " has been judged already.");
        }
    }

    /** Of these jobs and runs, the ones whose results nobody would take. */
    public List<Long> unwanted(List<Long> held) {
        return held.stream()
                .filter(id -> records.jobs().unfinished(id).isEmpty()
                        && records.runs()
                                .withId(id)
                                .filter(run -> run.status() != Submission.Status.DONE)
                                .isEmpty())
                .toList();
    }

    /** Of a job or a run. Empty if it needs no judging any more. */
    public Optional<JobAssignment> start(long id, Identity worker) {
        return records.runs().withId(id).isPresent()
                ? records.runs().start(id).flatMap(this::assign)
                : records.jobs().start(id).flatMap(started -> assign(started, worker));
    }

    Optional<JobAssignment> startNext(Identity worker) {
        return turns.next(
                () -> records.runs().startNext().flatMap(this::assign),
                () -> records.jobs().startNext().flatMap(started -> assign(started, worker)));
    }

    private Optional<JobAssignment> assign(Runs.Run run) {
        wake();
        registry.heardOf(run.id());
        return runs.assign(run);
    }

    private Optional<JobAssignment> assign(Jobs.Job job, Identity worker) {
        wake();
        registry.heardOf(job.id());
        progress.remove(job.id());
        // Its student may just have been removed.
        Submission submission = records.submissions().withId(job.submission()).orElse(null);
        Optional<Exercise> exercise = Optional.ofNullable(submission).flatMap(it -> course.find(it.problem()));
        if (submission == null || exercise.isEmpty()) {
            records.jobs().park(job);
            return Optional.empty();
        }
        if (job.tries() > TRIES) {
            String why = "Judging began " + TRIES
                    + " times and never ended: each time, the server or worker that judged it died or lost the job."
                    + " The submission may be the cause. Look at it and at their logs before you rejudge.";
            store(job, exercise.get(), UploadJudge.failed(exercise.get().suite(), submission.fileName(), why), worker);
            return Optional.empty();
        }
        return Optional.of(
                JobAssignment.of(job.id(), exercise.get().pack().hash(), submission.fileName(), submission.fileHash()));
    }

    public void progress(long job, Messages.Progress step) {
        if (step instanceof Messages.DatasetVerdict one) {
            progress.computeIfAbsent(job, any -> new ConcurrentHashMap<>()).put(one.dataset(), one.verdict());
        } else if (step instanceof Messages.OpenPart part) {
            Result open = Messages.result(part.result());
            course.find(open.problem())
                    .filter(exercise -> !open.judgeFailed())
                    .ifPresent(exercise -> records.judgements().addOpenPart(job, open, exercise.openGrade(open)));
        }
    }

    /**
     * Puts back the running jobs that nobody says they hold.
     *
     * @param sentToo whether to do the same for those that should be in the broker
     */
    void putBackUnheard(boolean sentToo) {
        List<Jobs.Job> out = new ArrayList<>(records.jobs().running());
        out.addAll(sentToo ? records.jobs().sent() : List.of());
        records.jobs()
                .putBack(out.stream()
                        .filter(job -> registry.isUnheardOf(job.id()))
                        .toList());
        records.runs()
                .putBack(Stream.concat(
                                records.runs().running().stream(),
                                sentToo ? records.runs().sent().stream() : Stream.empty())
                        .filter(registry::isUnheardOf)
                        .toList());
    }

    /** The verdicts so far, by dataset. */
    public Map<String, Verdict> progress(long job) {
        return Map.copyOf(progress.getOrDefault(job, Map.of()));
    }

    /**
     * Stores the job's first result, and passes over any later one. A judge error is tried again, since its cause may pass or
     * be one worker's; so is a result for a problem that has changed meanwhile.
     */
    public void finish(JobAssignment assignment, Result result, Identity worker) {
        if (assignment.kind() != JobAssignment.Kind.ALL_TESTS) {
            runs.finish(assignment, result);
        }
        records.jobs().unfinished(assignment.job()).ifPresent(job -> {
            Optional<Exercise> exercise = records.submissions()
                    .withId(job.submission())
                    .filter(submission -> submission.fileHash().equals(assignment.file()))
                    .flatMap(submission -> course.find(submission.problem()))
                    .filter(served -> served.pack().hash().equals(assignment.problem()));
            if (exercise.isEmpty() || (result.judgeFailed() && job.tries() < TRIES)) {
                records.jobs().putBack(List.of(job));
                wake();
            } else {
                store(job, exercise.get(), result, worker);
            }
        });
        progress.remove(assignment.job());
    }

    /** The same for a try that got no result. */
    public void fail(JobAssignment assignment, String reason, Identity worker) {
        course.withPack(assignment.problem())
                .ifPresentOrElse(
                        exercise -> finish(
                                assignment,
                                UploadJudge.failed(exercise.suite(), assignment.fileName(), reason),
                                worker),
                        () -> putBack(assignment));
    }

    /** For a try that could not begin, because the problem has changed. */
    void putBack(JobAssignment assignment) {
        records.jobs()
                .putBack(records.jobs().unfinished(assignment.job()).stream().toList());
        records.runs().putBack(List.of(assignment.job()));
        wake();
    }

    private void store(Jobs.Job job, Exercise exercise, Result result, Identity worker) {
        Judgement judgement = new Judgement(
                result,
                Instant.now(),
                worker.name(),
                worker.toolchainsText(),
                exercise.pack().hash());
        if (records.judgements().add(job, judgement, exercise.openGrade(result), null)) {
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

package gavel.internal.server.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import gavel.internal.base.unit.Size;
import gavel.internal.server.store.Policy;
import gavel.internal.server.store.Runs;
import gavel.internal.server.store.Submissions;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a submission or a run is taken, and stores it. The methods return its id once it is on disk.
 *
 * @param queued is called when the queue has a new job
 */
public record Admission(Course course, Runnable queued) {
    public static final Size LARGEST_INPUT = new Size(256 << 10);

    private static final int MOST_WAITING = 5;
    private static final Size MOST_STORED = Size.mib(256);
    private static final int MOST_WAITING_RUNS = 2;
    private static final int MOST_RUNS_A_MINUTE = 12;

    /** Takes a submission from its author. {@code now} is when it had arrived in full. */
    public long submit(Viewer viewer, String problem, Work work, Instant now) {
        ProblemView view = course.readable(viewer, problem, now);
        if (view.state() == ProblemView.State.CLOSED && !viewer.isStaff()) {
            throw Refusal.Kind.FORBIDDEN.because(view.title() + " closed on "
                    + course.when(requireNonNull(view.schedule().closes())) + ". Ask your teacher for an extension.");
        }
        String sender = viewer.assistant() == null ? null : viewer.name();
        return add(
                new Submissions.Entry(
                        viewer.student() == null ? null : viewer.student().id(),
                        sender,
                        problem,
                        work.name(),
                        work.content(),
                        now),
                usage -> admit(usage, view.policy(), work));
    }

    private static void admit(Submissions.Usage usage, Policy policy, Work work) {
        Long attempts = policy.attempts();
        if (attempts != null && usage.attempts() >= attempts) {
            throw Refusal.Kind.FORBIDDEN.because(
                    "You have used " + (attempts == 1 ? "your one attempt" : "all " + attempts + " attempts")
                            + ". You can still run your program.");
        }
        if (usage.waiting() >= MOST_WAITING) {
            throw Refusal.Kind.TOO_MANY.because("You have " + MOST_WAITING
                    + " submissions waiting, which is the limit. Send this one when one of them is judged.");
        }
        if (new Size(usage.storedBytes() + work.content().length).exceeds(MOST_STORED)) {
            throw Refusal.Kind.TOO_LARGE.because("Your submissions would come to more than " + MOST_STORED
                    + ", which is the limit. Hand in the sources alone.");
        }
    }

    /** Takes a student's work from the teacher, past every deadline and limit. It counts as handed in at {@code time}, or else now. */
    public long submitFor(Viewer teacher, long student, String problem, Work work, @Nullable Instant time) {
        if (!teacher.isTeacher()) {
            throw Refusal.Kind.FORBIDDEN.because("Only the teacher can hand in for a student.");
        }
        if (time != null && time.isAfter(Instant.now())) {
            throw Refusal.Kind.MALFORMED.because(
                    course.when(time) + " is still to come. Give the time at which you got the file.");
        }
        return add(
                new Submissions.Entry(
                        course.student(student).id(),
                        teacher.name(),
                        course.exercise(problem).name(),
                        work.name(),
                        work.content(),
                        requireNonNullElse(time, Instant.now())),
                usage -> {});
    }

    private long add(Submissions.Entry entry, Consumer<Submissions.Usage> admission) {
        long id = course.records().submissions().add(entry, admission);
        queued.run();
        return id;
    }

    /** Takes a run on this input. If the input is blank and the problem has samples, it runs on those. */
    public long run(Viewer viewer, String problem, Work work, String input) {
        Exercise exercise = course.readable(viewer, problem, Instant.now()).exercise();
        if (input.getBytes(UTF_8).length > LARGEST_INPUT.bytes()) {
            throw Refusal.Kind.TOO_LARGE.because(
                    "The input is larger than " + LARGEST_INPUT + ", which is the limit. Try a smaller one.");
        }
        if (!input.isBlank() && exercise.problem().rules().checking().interactive()) {
            throw Refusal.Kind.MALFORMED.because(
                    "Your program talks with a judge here, so it can be run only on the samples. Leave the input empty.");
        }
        String lines = input.replaceAll("\r\n?", "\n");
        boolean own = !input.isBlank() || exercise.runsOnlyOnOwnInput();
        long id = course.records()
                .runs()
                .add(
                        viewer.key(),
                        problem,
                        work.name(),
                        work.content(),
                        !own ? null : lines.isEmpty() || lines.endsWith("\n") ? lines : lines + "\n",
                        use -> admit(viewer, use));
        queued.run();
        return id;
    }

    private static void admit(Viewer viewer, Runs.Usage use) {
        if (!viewer.isTeacher() && use.waiting() >= MOST_WAITING_RUNS) {
            throw Refusal.Kind.TOO_MANY.because(
                    "You have " + MOST_WAITING_RUNS + " runs waiting, which is the limit. Run it when one is done.");
        }
        if (!viewer.isTeacher() && use.lastMinute() >= MOST_RUNS_A_MINUTE) {
            throw Refusal.Kind.TOO_MANY.because("That is more than " + MOST_RUNS_A_MINUTE
                    + " runs a minute, which is the limit. Wait a little, and run it again.");
        }
    }

    /** Returns one of the viewer's own runs. Anyone else's is reported as missing, even to the teacher. */
    public Runs.Run ownRun(Viewer viewer, long id) {
        return course.records()
                .runs()
                .withId(id)
                .filter(run -> run.owner().equals(viewer.key()))
                .orElseThrow(
                        () -> Refusal.Kind.MISSING.because("You have no run " + id + ". Only your latest are kept."));
    }
}

package gavel.internal.server.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import java.time.Instant;

/**
 * Decides whether a submission is taken, and stores it.
 *
 * @param queued tells whoever takes from the queue
 */
public record Admission(Course course, Runnable queued) {
    public static final Size LARGEST = Size.mib(8);
    private static final int MOST_WAITING = 5;
    private static final Size MOST_STORED = Size.mib(256);
    private static final int LONGEST_NAME = 120;

    /** Gives its id, once it is on disk. {@code now} is when it had arrived in full. */
    public long submit(Viewer viewer, String problem, String fileName, byte[] file, Instant now) {
        ProblemView view = course.readable(viewer, problem, now);
        if (view.state() == ProblemView.State.CLOSED && !viewer.isTeacher()) {
            throw Refusal.Kind.FORBIDDEN.because(view.title() + " closed on "
                    + course.when(requireNonNull(view.schedule().closes())) + ". Ask your teacher for an extension.");
        }
        String name = plain(fileName);
        if (file.length == 0) {
            throw Refusal.Kind.MALFORMED.because(name + " is empty. Save it, and send it again.");
        }
        if (file.length > LARGEST.bytes()) {
            throw tooLarge();
        }
        long id = course.records().submissions().add(viewer.student(), problem, name, file, now, holding -> {
            if (holding.waiting() >= MOST_WAITING) {
                throw Refusal.Kind.TOO_MANY.because("You have " + MOST_WAITING
                        + " submissions waiting, which is the limit. Send this one when one of them is judged.");
            }
            if (holding.stored().plus(new Size(file.length)).exceeds(MOST_STORED)) {
                throw Refusal.Kind.TOO_LARGE.because("Your submissions would come to more than " + MOST_STORED
                        + ", which is the limit. Hand in the sources alone.");
            }
        });
        queued.run();
        return id;
    }

    public static Refusal tooLarge() {
        return Refusal.Kind.TOO_LARGE.because(
                "The upload is larger than " + LARGEST + ", which is the limit. Send only what is needed.");
    }

    /** Without folders or control characters, and cut at its start, because its end tells the language. */
    public static String plain(String fileName) {
        String name = FileNames.last(fileName.replace('\\', '/'))
                .replaceAll("\\p{C}", "")
                .strip();
        while (name.getBytes(UTF_8).length > LONGEST_NAME) {
            name = name.substring(name.offsetByCodePoints(0, 1));
        }
        return name.isEmpty() || name.startsWith(".") ? "submission" + name : name;
    }
}

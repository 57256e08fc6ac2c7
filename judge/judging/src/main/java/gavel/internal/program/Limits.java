package gavel.internal.program;

import gavel.internal.base.unit.Size;
import java.time.Duration;

/**
 * What a program may use on one test.
 *
 * @param time CPU time, over all threads
 * @param memory the heap of a Java program, the resident memory of any other
 */
public record Limits(Duration time, Size memory, Size output) {
    public static final Limits DEFAULT = new Limits(Duration.ofSeconds(2), Size.mib(256), Size.mib(64));

    /** Generous limits, for a problem's own programs. */
    public static final Limits OWN = new Limits(Duration.ofSeconds(60), Size.mib(2048), Size.mib(1024));

    /** Returns the time limit, and refuses one that cannot have been meant. */
    public static Duration checkedTime(Duration time) {
        if (time.toMillis() < 10 || time.toSeconds() > 3600) {
            throw new IllegalArgumentException("a time limit must be between 0.01 s and 3600 s.");
        }
        return time;
    }

    /** Returns the memory limit, and refuses one that cannot have been meant. */
    public static Size checkedMemory(Size memory) {
        if (Size.mib(16).exceeds(memory) || memory.exceeds(Size.mib(64 * 1024))) {
            throw new IllegalArgumentException("a memory limit must be between 16 MiB and 64 GiB.");
        }
        return memory;
    }

    public Limits withTime(Duration other) {
        return new Limits(other, memory, output);
    }

    public Limits withMemory(Size other) {
        return new Limits(time, other, output);
    }

    public Limits withOutput(Size other) {
        return new Limits(time, memory, other);
    }

    /** With room for twice this answer: an output limit must never fail a right output. */
    public Limits withRoomFor(long answerBytes) {
        return withOutput(new Size(Math.max(output.bytes(), 2 * answerBytes)));
    }

    /** The wall time after which a program that sleeps or blocks is stopped. */
    public Duration wall() {
        return time.plus(time).plusSeconds(2);
    }
}

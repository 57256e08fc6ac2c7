package gavel.internal.program;

import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.submission.Rejected;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** What compiling one program may use. */
public record CompileLimits(Duration time, Size memory) {
    public static final CompileLimits DEFAULT = new CompileLimits(Duration.ofSeconds(60), Size.mib(2048));

    /** The wall time is long, so that a busy machine does not look like a slow source. */
    public Duration wall() {
        return Collections.max(List.of(time, DEFAULT.time)).multipliedBy(3);
    }

    /** The compiler was stopped at this limit. */
    public Rejected passed(Facts.Stop stop) {
        String limit = switch (stop) {
            case MEMORY -> memory + " of memory";
            case OUTPUT -> "64 MiB of output";
            case THREADS -> Quota.THREADS + " threads";
            default -> Seconds.limit(time);
        };
        return new Rejected(
                "Compiling took more than " + limit + ", which is the limit. Leave the work to the program's run.");
    }
}

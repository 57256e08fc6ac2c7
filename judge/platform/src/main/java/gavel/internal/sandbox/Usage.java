package gavel.internal.sandbox;

import gavel.internal.base.unit.Size;
import java.time.Duration;

/** CPU time, over all threads, and resident memory. */
public record Usage(Duration cpu, Size memory) {
    static final Usage NONE = new Usage(Duration.ZERO, new Size(0));
}

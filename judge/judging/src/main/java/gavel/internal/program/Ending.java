package gavel.internal.program;

import org.jspecify.annotations.Nullable;

/** How a run stood to its memory limit, and the exception that ended it or one of its threads. */
public record Ending(Memory memory, @Nullable Crash crash) {
    public enum Memory {
        WITHIN,
        /** Its runtime found no room in its heap. */
        HEAP_FULL,
        /** Time ran out while the collector worked on more live data than the limit. */
        THRASHING,
        /** Its runtime went over by memory outside the heap. */
        OUTSIDE_HEAP,
        /** Its resident memory went over. */
        RESIDENT,
        /** It asked at once for more than the limit and than the machine would give, and then failed. */
        REQUEST
    }
}

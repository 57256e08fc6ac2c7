package gavel.api;

import gavel.internal.base.event.Event.Step;
import gavel.internal.base.event.Event.Warning;

/**
 * Something that Gavel tells its listener while it works.
 *
 * @param kind how much it matters
 * @param text one line for a person to read
 */
public record Event(Kind kind, String text) {
    /** How much an event matters. */
    public enum Kind {
        /** What is going on now. It is outdated by the next one. */
        PROGRESS,
        /** A long step begins, such as generating data. */
        STEP,
        /** Something that the user should know, though the work goes on. */
        WARNING
    }

    static Event of(gavel.internal.base.event.Event event) {
        Kind kind = event instanceof Warning ? Kind.WARNING : event instanceof Step ? Kind.STEP : Kind.PROGRESS;
        return new Event(kind, event.text());
    }
}

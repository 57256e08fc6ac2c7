package gavel.internal.base.event;

/** Something that the core tells its caller while it works. It may come from any thread. */
public sealed interface Event {
    String text();
    /** What is going on now. It is outdated by the next one. */
    record Progress(String text) implements Event {}

    /** A long step begins, such as generating data. */
    record Step(String text) implements Event {}

    /** Something that the user should know, though the work goes on. */
    record Warning(String text) implements Event {}
}

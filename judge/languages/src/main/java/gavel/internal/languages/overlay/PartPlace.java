package gavel.internal.languages.overlay;

import gavel.internal.judge.unit.World;

/** The folders of one dataset in its {@link World}. */
public enum PartPlace implements World.Place {
    /** What lies in the working folder before any work does. */
    FILES,
    /** The tests and their helpers, which students' code cannot read. */
    TESTS,
    /** What fills the gaps in a submission. */
    STARTER,
    /** What students may have been given, but may be a solution. It only ever holds a mark. */
    WITHHELD
}

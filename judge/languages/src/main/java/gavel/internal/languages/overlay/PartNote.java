package gavel.internal.languages.overlay;

import gavel.internal.judge.unit.World;

/** What is known of one dataset in its {@link World}. */
public enum PartNote implements World.Note {
    /** The paths at which students' files go. */
    WORK,
    /** The teacher's data, and code that is not the students' to write. */
    GIVEN,
    /** The files that may be the teacher's or the students' to write. */
    UNSURE,
    /** The tests, their helpers and their build files. */
    CHECKS,
    /** What the problem names as its own, so that no student's version is ever tried. */
    FIRM,
    /** Of the tests, the files that the framework starts at. */
    ENTRIES,
    /** The ids of the tests. */
    LISTED,
    /** What the framework itself has to remember. */
    SETTINGS,
    /** The libraries that the project asks for. */
    LIBRARIES,
    /** Has a word if the tests may start processes. */
    PROCESSES,
    /** What the teacher's own code does that would hold a student's mark. */
    PERMITTED,
    /** Has a word if a solution is known. */
    SOLVED,
    /** Has a word if the tests pass with no work at all, as a check of style does. */
    FREE
}

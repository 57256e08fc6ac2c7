package gavel.internal.languages.jvm.project;

import gavel.internal.judge.unit.World;

/** The folders of a Java project's {@link World}. */
public enum JavaPlace implements World.Place {
    /** The project's own JUnit and assertion libraries. */
    FRAMEWORK_JARS,
    /** What students' code may use. */
    JARS,
    TEST_JARS,
    /** The sources that fill the gaps in a submission. */
    STARTER,
    /** Of a part: its tests' sources. */
    TESTS,
    /** Of a part: the project's files, among which its tests run. */
    FILES
}

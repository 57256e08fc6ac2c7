package gavel.internal.languages.jvm.project;

import gavel.internal.judge.unit.World;

/** What is known of a Java project's {@link World}. */
public enum JavaNote implements World.Note {
    /** The oldest Java that the build asks for. Of a part: the oldest that its tests compile with. */
    JAVA,
    COMPILER_OPTIONS,
    JVM_OPTIONS,
    JARS_HASH,
    /** Has a word if the project brings the whole JUnit Platform. */
    OWN_PLATFORM,
    /** The folder of the project in which students' sources lie, and then that of their resources. */
    WORK_ROOTS,
    /** Why some dependencies could not be had. */
    FAULTS,
    /** The packages that the project's code imports, and that are nowhere to be found. */
    LACKING,
    /** The full names of the classes in the teacher's solution and starter. */
    KNOWN,
    /** Of those, the ones that only the project's own solution has, so that students may have been given them. */
    WITHHELD,
    /** What the teacher's code refers to, beyond the usual list. */
    PERMITTED,
    /** Has a word if a solution is known. */
    SOLVED,
    /** Has a word if the starter is the project's own code, and that passes most of the tests. */
    NEARLY_SOLVED,
    /** Of a part: the folders among its files that are on the class path before the student's. */
    TEST_RESOURCES,
    /** Of a part: those that come after the student's. */
    RESOURCES,
    /** Of a part: the project's empty folders. */
    FOLDERS,
    /** Of a part: the tag expression that its tests match. */
    TAGS,
    /** Of a part: the tests that the project's own code fails, if it is nearly a solution and none is known. */
    NEVER_PASSED,
    /** Of a part: the test classes that the build does not run by themselves. */
    PASSED_OVER,
    /** Of a part: the full names of students' classes that the tests must not take for a library's. */
    HIDDEN,
    /** Of a part: the full names of students' classes for which the tests must not take a library's. */
    SHADOWING;

    /** {@link #JAVA}, or 0. */
    public static int oldestJava(World world) {
        return world.has(JAVA) ? Integer.parseInt(world.word(JAVA)) : 0;
    }
}

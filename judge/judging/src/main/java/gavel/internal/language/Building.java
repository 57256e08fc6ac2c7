package gavel.internal.language;

import java.util.List;

/**
 * What {@code languages.yaml} tells of a language besides its commands, for finding the program among a submission's files.
 *
 * @param readsInput words without which a program reads no input; empty if that is not known
 * @param links ids of the languages whose files may be part of its programs
 * @param alsoTries extensions of those languages, in exactly this letter case, that may mean this one
 * @param zeroing the words of {@code compile} that make unset variables zero and report the sizes of stack frames
 * @param quiet what is added to {@code compile} to turn all warnings off
 * @param sanitizing what is added to {@code compile} for the run that finds the line of a crash; empty for no such run
 * @param precompiled the C++ headers that are worth compiling once for all the sources that begin with one
 * @param mainFunction a pattern that finds one in a source, where all files are compiled together
 * @param testFiles one that finds a test by its path, in such a language; either may be empty
 */
public record Building(
        Family family,
        List<String> readsInput,
        List<String> links,
        List<String> alsoTries,
        List<String> zeroing,
        List<String> quiet,
        List<String> sanitizing,
        List<String> precompiled,
        String mainFunction,
        String testFiles) {
    public static final Building PLAIN = new Building(
            Family.NONE, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), "", "");

    /** How files use each other. */
    public enum Family {
        /** By {@code #include} and by linking, with a compiler that is called as gcc is. */
        C,
        /** By Python's {@code import}. */
        PYTHON,
        /** Its compiler makes a jar with its library in it, which is then run as a jar of Java is. */
        JVM,
        /** Not known, so a file counts as used if another names it. */
        NONE
    }
}

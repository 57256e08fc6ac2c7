package gavel.internal.problem;

import com.google.common.base.CharMatcher;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a teacher adds to each submission, and asks of it.
 *
 * @param languages the ids of those that are allowed; empty for all
 * @param main the class or file at which a program starts
 * @param files names that mark a student's file as this problem's, in a download for several
 * @param include sources that are compiled with each submission, and replace its namesakes
 * @param data files and folders that lie in the working folder of every run
 * @param starter what students may download
 * @param libraries jars for Java programs
 * @param inputFile the file in the working folder that takes the place of standard input; so does {@code outputFile} for the output
 * @param units by dataset, the unit tests that it is made of
 * @param use the variants, standards and release that programs are built with.
 * @param allow the packages, classes and members that work under unit tests may use besides the usual ones
 */
public record Assignment(
        List<String> languages,
        @Nullable String main,
        List<String> files,
        List<Path> include,
        List<Path> data,
        List<Path> starter,
        List<Path> libraries,
        @Nullable String inputFile,
        @Nullable String outputFile,
        Map<String, UnitTests> units,

        List<String> use,
        List<String> allow) {
    public static final Assignment NONE = new Assignment(
            List.of(), null, List.of(), List.of(), List.of(), List.of(), List.of(), null, null, Map.of(), List.of(),
            List.of());

    public Assignment withUnits(Map<String, UnitTests> tests) {
        return new Assignment(
                languages, main, files, include, data, starter, libraries, inputFile, outputFile, tests, use, allow);
    }

    /** With these after its own, each as people write it: {@code Java 11} is {@code java11}. */
    public Assignment using(List<String> written) {
        Stream<String> words = written.stream().map(Assignment::word);
        return new Assignment(
                languages,
                main,
                files,
                include,
                data,
                starter,
                libraries,
                inputFile,
                outputFile,
                units,
                Stream.concat(use.stream(), words).toList(),
                allow);
    }

    static String word(String written) {
        return CharMatcher.whitespace().removeFrom(written).toLowerCase(Locale.ROOT);
    }

    /** All that it names on the disk. */
    public List<Path> paths() {
        Stream<List<Path>> tests = units.values().stream()
                .flatMap(unit -> Stream.ofNullable(unit.declared()))
                .map(UnitTests.Declared::sources);
        return Stream.concat(Stream.of(include, data, starter, libraries), tests)
                .flatMap(List::stream)
                .toList();
    }

    /** Only what a result depends on, once the tests are listed. */
    public Assignment forJudging() {
        Map<String, UnitTests> listed = new TreeMap<>();
        units.forEach((dataset, tests) -> listed.put(dataset, tests.declaredAs(null)));
        return new Assignment(
                languages,
                main,
                List.of(),
                include,
                data,
                // An unchanged starter can hold a mark. Unit tests have theirs in their prepared folder.
                units.isEmpty() ? starter : List.of(),
                libraries,
                inputFile,
                outputFile,
                listed,
                use,
                allow);
    }
}

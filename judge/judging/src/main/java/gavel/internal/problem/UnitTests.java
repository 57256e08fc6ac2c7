package gavel.internal.problem;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import gavel.internal.program.Limits;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The unit tests of one dataset.
 *
 * @param framework its {@link TestFinder#name}
 * @param language the id of the one that they can test; empty if any will do
 * @param takesFiles as {@link TestFinder#takesFiles}
 * @param declared null once only judging is left, as on a worker
 * @param prepared null until they have been gathered from their project
 */
public record UnitTests(
        String framework,
        String language,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean takesFiles,
        @Nullable Declared declared,
        @Nullable Prepared prepared) {
    /** A test's class and its framework must be loaded within the limit, and teachers' tests were not written for one. */
    public static final Duration USUAL_TIME = Duration.ofSeconds(5);

    /**
     * Where the teacher keeps them.
     *
     * @param project the folder in which their author runs them
     * @param sources the files and folders that a gavel.yaml names, or else the tests that were found
     * @param confined whether nothing outside the problem's folder may be read
     * @param weights by the name of a test, a method or a class; the usual weight is 1
     * @param hasPoints whether a gavel.yaml gives the dataset its points
     * @param script null unless they are a command
     * @param place where they are declared, for messages
     */
    public record Declared(
            Path project,
            List<Path> sources,
            boolean named,
            boolean confined,
            Map<String, BigDecimal> weights,
            boolean hasPoints,
            @Nullable Script script,
            Limits usualLimits,
            String place) {
        Declared scored(Map<String, BigDecimal> byName, boolean pointsGiven) {
            return new Declared(project, sources, named, confined, byName, pointsGiven, script, usualLimits, place);
        }
    }

    /** A teacher's command line. {@code report} names the files with a row for each test; it is empty if the exit status decides. */
    public record Script(String command, String report) {}

    /**
     * All that running them needs.
     *
     * @param folder is shared by the problem's datasets, and laid out by the framework
     * @param hash of the folder's files
     * @param part the framework's name for this dataset's files in it
     * @param visibility when Gradescope shows these tests, if their author says so; else empty
     */
    public record Prepared(Path folder, String hash, String part, String visibility) {}

    public Declared requireDeclared() {
        return requireNonNull(declared);
    }

    public Prepared requirePrepared() {
        return requireNonNull(prepared);
    }

    public UnitTests with(Prepared other) {
        return new UnitTests(framework, language, takesFiles, declared, other);
    }

    UnitTests declaredAs(@Nullable Declared other) {
        return new UnitTests(framework, language, takesFiles, other, prepared);
    }
}

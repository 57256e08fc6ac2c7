package gavel.internal.problem;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The unit tests of one dataset, as files.
 *
 * @param framework its {@link TestFinder#name}
 * @param language the id of the one that they can test
 * @param sources files and folders; what is no source in a folder is a resource
 * @param resources a project's folder of files for its tests
 * @param ownCode the code that lies beside the tests, which may be a solution or a starter
 * @param weights by the name of a test, a method or a class; the usual weight is 1
 * @param place where they are declared, for messages
 */
public record UnitTests(
        String framework,
        String language,
        List<Path> sources,
        @Nullable Path resources,
        List<Path> ownCode,
        Map<String, BigDecimal> weights,
        String place) {
    /** A test's class and its framework must be loaded within the limit, and teachers' tests were not written for one. */
    public static final Duration USUAL_TIME = Duration.ofSeconds(5);

    UnitTests weighted(Map<String, BigDecimal> others) {
        return new UnitTests(framework, language, sources, resources, ownCode, others, place);
    }
}

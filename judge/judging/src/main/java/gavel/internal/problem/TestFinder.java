package gavel.internal.problem;

import com.google.common.io.ByteSource;
import gavel.internal.program.Limits;
import java.nio.file.Path;
import java.util.Optional;

/** How one framework's unit tests are recognised in a teacher's folder. */
public interface TestFinder {
    /** The key under which a gavel.yaml names its tests. */
    String name();

    /** As people write it. */
    String title();

    /** The id of the language that it tests; empty if any will do. */
    String language();

    boolean isTest(String path, ByteSource content);

    /** Whether one of its build tools would take this folder for a project. */
    default boolean isProject(Path folder) {
        return false;
    }

    /** Whether its tests take a submission's files, and build or load these themselves. Otherwise they take its built program. */
    default boolean takesFiles() {
        return true;
    }

    /** Whether its key holds a command line, and names no files. */
    default boolean takesCommand() {
        return false;
    }

    /** For each test, unless the problem sets others. */
    default Limits usualLimits() {
        return Limits.DEFAULT.withTime(UnitTests.USUAL_TIME);
    }

    /** The name of a framework whose test this file is, if only a command can run that. */
    default Optional<String> otherFrameworkOf(String path, ByteSource content) {
        return Optional.empty();
    }
}

package gavel.internal.problem;

import gavel.internal.base.text.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the {@code testlib.h} that goes with one of a problem's programs. Gavel brings none of its own. */
public final class TestlibHeader {
    public static final String NAME = "testlib.h";
    private static final Pattern INCLUDE =
            Pattern.compile("(?m)^[ \\t]*+#\\s*+include\\s*+[\"<](?:[^\">\\n]*/)?testlib\\.h");

    private TestlibHeader() {}

    public static boolean isIncludedBy(String source) {
        return INCLUDE.matcher(source).find();
    }

    /** The one beside the program, or else the problem's. */
    public static Optional<Path> find(Path program, Path problem) {
        return Stream.of(
                        program.resolveSibling(NAME),
                        problem.resolve(NAME),
                        problem.resolve("files").resolve(NAME),
                        program.resolve(NAME))
                .filter(Files::exists)
                .findFirst();
    }

    public static String missing(Path program) {
        return "there is no " + NAME + ". Put yours beside " + FileNames.of(program) + ".";
    }
}

package gavel.internal.languages.cfamily;

import com.google.common.collect.Iterables;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.FileNames;
import gavel.internal.submission.Bundle;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files that one C or C++ source includes from its own folder. They are looked up only for a stress test, whose programs
 * are the user's own: a student's file must not choose what is read from the teacher's disk.
 */
final class HeadersBeside {
    private static final Pattern INCLUDE =
            Pattern.compile("(?m)^[ \\t]*+#[ \\t]*+include[ \\t]*+(?:\"([^\"\\n\\x00]{1,255}+)\"|<(testlib\\.h)>)");
    private static final Pattern OF_C = Pattern.compile("c|cc|cpp|cxx|c\\+\\+|h|hh|hpp|hxx|h\\+\\+|tpp|ipp|tcc|inl");
    private static final int MOST = 200;

    private HeadersBeside() {}

    /** By the paths that they get beside the source. Empty for a folder, an archive or another language. */
    static Map<String, ByteSource> of(Path source) {
        Path start = source.toAbsolutePath().normalize();
        Set<Path> found = new LinkedHashSet<>(Set.of(start));
        for (Deque<Path> open = new ArrayDeque<>(isOfC(start) ? found : Set.of()); !open.isEmpty(); ) {
            Path file = open.remove();
            for (Matcher include = INCLUDE.matcher(text(file)); include.find(); ) {
                header(file, include.group(include.group(1) == null ? 2 : 1))
                        .filter(found::add)
                        .ifPresent(open::add);
                if (found.size() > MOST + 1) {
                    throw new UserError(source + " includes more than " + MOST
                            + " files of its own, which is the limit. Name its folder instead.");
                }
            }
        }
        Map<String, ByteSource> headers = new TreeMap<>();
        for (Path header : Iterables.skip(found, 1)) {
            // A program has nothing above its folder. The builder finds a header that was moved by its name.
            headers.put(
                    start.resolveSibling(".")
                            .normalize()
                            .relativize(header)
                            .toString()
                            .replace("../", "above/"),
                    MoreFiles.asByteSource(header));
        }
        return headers;
    }

    /** A source that is too large is left for the builder to refuse. */
    private static String text(Path file) {
        return file.toFile().length() > Bundle.MOST_SOURCE.bytes()
                ? ""
                : Encoding.text(UserFiles.read(file, Bundle.MOST_SOURCE));
    }

    private static Optional<Path> header(Path includer, String name) {
        try {
            Path path = Path.of(name.replace('\\', '/'));
            return Optional.of(includer.resolveSibling(path).normalize())
                    .filter(file -> !path.isAbsolute() && isOfC(file));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static boolean isOfC(Path file) {
        return Files.isRegularFile(file)
                && OF_C.matcher(FileNames.extension(FileNames.of(file))).matches();
    }
}

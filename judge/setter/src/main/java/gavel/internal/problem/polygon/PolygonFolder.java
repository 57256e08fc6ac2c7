package gavel.internal.problem.polygon;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.problem.PackageFiles;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that problem.xml names. None may lie outside the package, by its path or by a link. */
record PolygonFolder(Path root) {
    private static final Pattern NUMBER = Pattern.compile("%(?:0([1-9]))?d");

    /** Returns the file at this path, if there is one. Refuses a path that leaves the package. */
    Optional<Path> find(Xml where, String written) {
        String path = written.replace('\\', '/');
        if (path.isEmpty() || path.matches("(?s)/.*|[A-Za-z]:.*|(.*/)?\\.\\.(/.*)?|.*\\p{Cntrl}.*")) {
            throw where.mistake("the path \"" + Excerpt.line(written, 100)
                    + "\" is not within the package. Name a file below its folder.");
        }
        try {
            Path file = root.resolve(path);
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                PackageFiles.requireInside(root, file);
            }
            return Optional.of(file).filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            throw where.mistake(
                    "the path \"" + Excerpt.line(written, 100) + "\" cannot be a file's here. Rename the file.");
        }
    }

    Path get(Xml where, String path) {
        return find(where, path).orElseThrow(() -> missing(where, path));
    }

    UserError missing(Xml where, String path) {
        return where.mistake(Excerpt.line(path, 100) + " is missing. Download the whole package again.");
    }

    /** The path that a pattern such as {@code tests/%02d} gives a test. */
    static String numbered(Xml pattern, int number) {
        Matcher found = NUMBER.matcher(pattern.text());
        if (!found.find() || CharMatcher.is('%').countIn(pattern.text()) > 1) {
            throw pattern.mistake("<" + pattern.name() + "> must hold the test's number once, as in tests/%02d.");
        }
        return found.replaceFirst(Strings.padStart(
                Integer.toString(number), found.group(1) == null ? 1 : Integer.parseInt(found.group(1)), '0'));
    }
}

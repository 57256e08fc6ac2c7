package gavel.internal.base.text;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts of a file's name, and the order in which people expect names. */
public final class FileNames {
    private static final Pattern SETTING = Pattern.compile(
            "(^|/)\\.(github(/classroom(/autograding\\.json)?)?|ruff\\.toml|flake8|pylintrc|pytest\\.ini|clang-format|clang-tidy|editorconfig|coveragerc|valgrindrc|shellcheckrc)$");

    /** Puts {@code 2} before {@code 10}. */
    public static final Comparator<String> NATURAL =
            Comparator.comparing(FileNames::padded).thenComparing(Comparator.naturalOrder());

    private FileNames() {}

    private static String padded(String name) {
        StringBuilder padded = new StringBuilder();
        for (int i = 0; i < name.length(); ) {
            int end = i;
            while (end < name.length() && name.charAt(end) >= '0' && name.charAt(end) <= '9') {
                end++;
            }
            padded.append("0".repeat(end == i ? 0 : Math.max(0, 20 - (end - i))));
            end = Math.max(end, i + 1);
            padded.append(name, i, end);
            i = end;
        }
        return padded.toString().toLowerCase(Locale.ROOT);
    }

    public static String of(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return name == null ? "/" : name.toString();
    }

    /** What follows the last slash. */
    public static String last(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Returns the extension in lower case and without the dot; empty if there is none. */
    public static String extension(String path) {
        int dot = path.lastIndexOf('.');
        return dot <= path.lastIndexOf('/') + 1 ? "" : path.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    public static String withoutExtension(String path) {
        return extension(path).isEmpty() ? path : path.substring(0, path.lastIndexOf('.'));
    }

    /** The file's own name, without its extension. */
    public static String stem(String path) {
        return withoutExtension(last(path));
    }

    /** Returns the number of folders in a path. */
    public static int depth(String path) {
        return CharMatcher.is('/').countIn(path);
    }

    /**
     * Whether it is a hidden file, or one that operating systems and archivers add. A package's {@code .timelimit} is
     * kept.
     */
    public static boolean isLitter(String path) {
        for (String part : Splitter.on('/').split(path)) {
            if ((part.startsWith(".") && !part.equals(".timelimit"))
                    || part.equals("__MACOSX")
                    || part.equals("__pycache__")) {
                return true;
            }
        }
        return last(path).equalsIgnoreCase("Thumbs.db") || last(path).equalsIgnoreCase("desktop.ini");
    }

    /** The same in a teacher's project, where a few hidden files say how work is tested. */
    public static boolean isLitterInProject(String path) {
        Matcher setting = SETTING.matcher(path);
        return isLitter(setting.find() ? path.substring(0, setting.start()) : path);
    }
}

package gavel.internal.languages.overlay;

import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.FileNames;
import java.util.Arrays;
import java.util.regex.Pattern;

/** What the names in a teacher's project usually mean. */
public final class UsualNames {
    private static final Pattern TEST = Pattern.compile(
            "(?i:(^|[/_. -])((unit_?)?tests?|tester|testing|specs?|harness|(auto)?grader|autograding)([/_. \\d-]|$))|(?<=[a-z])Tests?\\.|(^|/)[Tt]est[A-Z]");
    private static final Pattern SOLUTION =
            Pattern.compile("(?i)(^|[_. -])(solutions?|sols?|soln|reference|ref|oracle|answers?|solved)([_. \\d-]|$)");
    private static final Pattern STARTER =
            Pattern.compile("(?i)(^|[_. -])(starter|skeleton|template|handout|stub)s?([_. -]|$)");
    private static final Pattern BUILD_FILE = Pattern.compile(
            "(?i)(gnu)?makefile(\\..*)?|cmakelists\\.txt|\\..*|.*\\.(mk|cmake|ini|toml|cfg|gradle|kts)|pom\\.xml|package\\.json|requirements.*\\.txt|pipfile");

    private UsualNames() {}

    /** By its name or a folder's. */
    public static boolean isOfTests(String path) {
        return TEST.matcher(path).find();
    }

    public static boolean isOfASolution(String name) {
        return SOLUTION.matcher(name).find();
    }

    /** Whether a folder of this name holds a version of the work, and is no part of the project's layout. */
    static boolean isOfAVersion(String name) {
        return isOfASolution(name) || STARTER.matcher(name).find();
    }

    /** Whether it tells a tool how to build or to test. */
    public static boolean isBuildFile(String path) {
        return BUILD_FILE.matcher(FileNames.last(path)).matches();
    }

    /** Whether a tool made it. It may be a compiled solution, and make would take it for up to date. */
    public static boolean isOutput(String path, ByteSource content) {
        return FileNames.extension(path).matches("o|obj|a|so|exe|gch|pyc|pyd|class|d")
                || Arrays.equals(Contents.read(content.slice(0, 4)), new byte[] {127, 'E', 'L', 'F'});
    }
}

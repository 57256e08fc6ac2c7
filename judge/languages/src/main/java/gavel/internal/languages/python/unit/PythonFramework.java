package gavel.internal.languages.python.unit;

import com.google.common.io.ByteSource;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.unit.World;
import gavel.internal.language.Languages;
import gavel.internal.languages.overlay.Host;
import gavel.internal.languages.overlay.LaidTests;
import gavel.internal.languages.overlay.OverlayFramework;
import gavel.internal.languages.overlay.Roles;
import gavel.internal.languages.overlay.Survey;
import gavel.internal.languages.overlay.UsualNames;
import gavel.internal.languages.python.CodingLine;
import java.util.ArrayList;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/** One of Python's frameworks. They differ only in what they take for a test, and in the part of the runner that calls them. */
public final class PythonFramework extends OverlayFramework {
    static final String PYTHON = "python";

    private static final Pattern UNITTEST =
            Pattern.compile("(?m)^(import|from) .*\\bunittest\\b|^class \\w++\\(.*TestCase\\b");
    private static final Pattern TEST_CLASS = Pattern.compile("(?m)^class \\w++\\(.*(Test|Case)");
    private static final Pattern TEST_METHOD = Pattern.compile("(?m)^\\h++(async )?def test");
    private static final Pattern PYTEST = Pattern.compile("(?m)^(import|from) .*\\bpytest\\b");
    private static final Pattern PLAIN_TEST =
            Pattern.compile("(?m)^(async )?def test|^class Test\\w*+(\\((object)?\\))?:");
    private static final Pattern EXAMPLE = Pattern.compile("(?m)^\\h*+>>> ");
    private static final Pattern STATEMENT = Pattern.compile("(?m)^(?!#|from |import |__all__|[\"'\\])]|\\s|$)");
    /** Files by which Python or pytest would run other code than the tests ask for. */
    private static final Pattern STEERING =
            Pattern.compile("(.*/)?((conftest|sitecustomize|usercustomize|gradescope_utils)(\\.py|/.*)|[^/]*\\.pth)");

    public static final PythonFramework PYTEST_TESTS = new PythonFramework("pytest", PythonFramework::isPytest);
    public static final PythonFramework UNITTEST_TESTS = new PythonFramework("unittest", PythonFramework::isUnittest);
    public static final PythonFramework DOCTESTS = new PythonFramework("doctest", PythonFramework::isDoctest);

    private final String name;
    private final BiPredicate<String, ByteSource> isTest;

    private PythonFramework(String name, BiPredicate<String, ByteSource> isTest) {
        this.name = name;
        this.isTest = isTest;
    }

    static boolean isPython(String path) {
        return FileNames.extension(path).equals("py");
    }

    private static boolean isUnittest(String path, ByteSource content) {
        String text = isPython(path) ? text(content) : "";
        return TEST_METHOD.matcher(text).find()
                && TEST_CLASS.matcher(text).find()
                && (UNITTEST.matcher(text).find() || UsualNames.isOfTests(FileNames.last(path)));
    }

    private static boolean isPytest(String path, ByteSource content) {
        String text = isPython(path) && !FileNames.last(path).equals("conftest.py") ? text(content) : "";
        boolean isPlain = PLAIN_TEST.matcher(text).find();
        return PYTEST.matcher(text).find()
                ? isPlain || TEST_METHOD.matcher(text).find()
                : isPlain && FileNames.stem(path).matches("tests?(_.*)?|.*_tests?") && !isUnittest(path, content);
    }

    /** A README has examples too, so a text file counts only by its name. */
    private static boolean isDoctest(String path, ByteSource content) {
        boolean isText = FileNames.extension(path).equals("doctest")
                || (FileNames.extension(path).matches("txt|rst")
                        && (UsualNames.isOfTests(path) || path.contains("doctest")));
        return (isPython(path) || isText) && EXAMPLE.matcher(text(content)).find();
    }

    static boolean usesAFramework(String text) {
        return UNITTEST.matcher(text).find() || PYTEST.matcher(text).find();
    }

    boolean isDoctest() {
        return name.equals(DOCTESTS.name);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String title() {
        return name;
    }

    @Override
    public String language() {
        return PYTHON;
    }

    @Override
    public boolean isTest(String path, ByteSource content) {
        return isTest.test(path, content);
    }

    @Override
    protected boolean gathers(String path, ByteSource content) {
        return isTest(path, content) || (name.equals(PYTEST_TESTS.name) && isUnittest(path, content));
    }

    @Override
    protected boolean isCode(String path, Languages languages) {
        return isPython(path);
    }

    @Override
    protected boolean takes(String path, ByteSource content) {
        return !STEERING.matcher(path).matches()
                && !UsualNames.isBuildFile(path)
                && !UsualNames.isOutput(path, content);
    }

    @Override
    protected boolean onlyDeclares(String path, ByteSource content) {
        return FileNames.last(path).equals("__init__.py")
                && !STATEMENT.matcher(text(content)).find();
    }

    @Override
    protected byte[] clean(String file, byte[] bytes) {
        return CodingLine.decode(file, bytes, new ArrayList<>());
    }

    @Override
    protected Roles sort(Survey project) {
        return new PythonRoles(this, project).roles();
    }

    @Override
    protected LaidTests open(World part, Host host) {
        return new PythonTests(name, part, host);
    }
}

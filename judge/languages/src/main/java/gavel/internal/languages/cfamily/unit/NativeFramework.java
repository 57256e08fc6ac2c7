package gavel.internal.languages.cfamily.unit;

import com.google.common.io.ByteSource;
import com.google.common.io.Resources;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.unit.DescribedTest;
import gavel.internal.judge.unit.World;
import gavel.internal.language.Languages;
import gavel.internal.languages.command.Sources;
import gavel.internal.languages.overlay.Host;
import gavel.internal.languages.overlay.LaidTests;
import gavel.internal.languages.overlay.OverlayFramework;
import gavel.internal.languages.overlay.Roles;
import gavel.internal.languages.overlay.Survey;
import gavel.internal.languages.overlay.UsualNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A framework for C or C++. Each file of tests becomes a program, with those files of the work that it needs. */
abstract class NativeFramework extends OverlayFramework {
    static final String C = "c";
    static final String CPP = "cpp";

    private static final String OF_A_FRAMEWORK =
            "(?i)(^|/)(googletest|googlemock|gtest|gmock|catch2?|unity|cmock)([-_.][\\w.]*)?/";
    private static final Pattern FOLDER =
            Pattern.compile(OF_A_FRAMEWORK + "|(^|/)(third[-_]?party|extern(al)?|vendor|_deps)/");
    /** In a framework's own repository, the tests and examples are its own. */
    private static final Pattern REPOSITORY = Pattern.compile(
            OF_A_FRAMEWORK
                    + "(.*/)?(src|include|single_include|tests?|extras|examples|samples|projects|auto)/|(^|/)(third[-_]?party|extern(al)?|vendor|_deps)/(.*/)?(tests?|examples)/");

    private static final Pattern SOURCE = Pattern.compile("c|cpp|cc|cxx|c\\+\\+");
    private static final Pattern HEADER = Pattern.compile("h|hh|hpp|hxx|h\\+\\+|tpp|ipp|tcc|inl");
    private static final Pattern MAIN = Pattern.compile("\\b(void|int)\\s++main\\s*+\\(");

    /** What it takes to build with a framework. */
    record Kit(Map<String, String> files, List<String> sources, List<String> flags, List<String> linking) {}

    private final String name;
    private final String title;
    private final String language;
    private final Pattern header;
    private final Pattern test;

    /**
     * @param header the names under which tests include it
     * @param test what begins a test
     */
    NativeFramework(String title, String language, String header, String test) {
        name = title.toLowerCase(Locale.ROOT);
        this.title = title;
        this.language = language;
        this.header = Pattern.compile("(?m)^\\h*+#\\h*+include\\h*+[<\"](?:[^>\"\\n]*/)?(?:" + header + ")[>\"]");
        this.test = Pattern.compile(test);
    }

    /** Of the project's files, those of the framework that it needs. */
    abstract Set<String> carried(Survey project);

    /** Refuses a machine that lacks the framework. */
    abstract Kit kit(Set<String> carried);

    /** The tests that a file's text shows, in their order; empty if it cannot show them all. */
    abstract Optional<List<DescribedTest>> read(String code);

    /** A file of tests or of their helpers, as it is compiled. Its lines keep their numbers. */
    String mended(String text) {
        return text;
    }

    /** The same for one that a program starts at. */
    String asProgram(String text) {
        return text;
    }

    /** Of the files with tests, those that a program starts at. */
    Set<String> entries(Survey project) {
        return project.tests();
    }

    /** What the framework said of a failure, as one message. */
    String message(String said) {
        return said;
    }

    static boolean isSource(String path) {
        return SOURCE.matcher(FileNames.extension(path)).matches();
    }

    static boolean isCode(String path) {
        return isSource(path) || HEADER.matcher(FileNames.extension(path)).matches();
    }

    /** Whether it lies in a folder that is named for a framework, or for other people's code. */
    static boolean isCarried(String path) {
        return FOLDER.matcher(path).find();
    }

    static boolean isOfItsRepository(String path) {
        return REPOSITORY.matcher(path).find();
    }

    static boolean hasMain(String text) {
        return MAIN.matcher(text).find() && MAIN.matcher(PlainCode.of(text)).find();
    }

    static String resource(String name) {
        return text(Resources.asByteSource(Resources.getResource(NativeFramework.class, name)));
    }

    /** Of the project's files with this name, the one nearest to its top. */
    static Optional<String> find(Collection<String> paths, String name) {
        return paths.stream()
                .filter(path -> FileNames.last(path).equals(name))
                .min(Comparator.comparingInt(FileNames::depth));
    }

    static boolean isInstalled(String header) {
        return Files.exists(Path.of("/usr/include", header));
    }

    final Pattern header() {
        return header;
    }

    final boolean includesIt(String text) {
        return header.matcher(text).find();
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String title() {
        return title;
    }

    @Override
    public final String language() {
        return language;
    }

    @Override
    public final boolean isTest(String path, ByteSource content) {
        String text = isSource(path) && !isOfItsRepository(path) ? text(content) : "";
        return !FileNames.stem(path).matches("unity(_fixture|_memory)?|catch_amalgamated")
                && includesIt(text)
                && test.matcher(text).find();
    }

    @Override
    protected final boolean isCode(String path, Languages languages) {
        return isCode(path);
    }

    @Override
    protected final boolean takes(String path, ByteSource content) {
        return !FileNames.last(path).startsWith("gavel-")
                && !includesIt("#include <" + path + ">")
                && !isCarried(path)
                && !isTest(path, content)
                && !UsualNames.isOutput(path, content);
    }

    @Override
    protected final boolean onlyDeclares(String path, ByteSource content) {
        return isCode(path) && !isSource(path) && PlainCode.onlyDeclares(text(content));
    }

    @Override
    protected final byte[] clean(String file, byte[] bytes) {
        return Sources.plain(Sources.guess(file, bytes, new ArrayList<>()));
    }

    @Override
    protected final Roles sort(Survey project) {
        return NativeRoles.of(this, project);
    }

    @Override
    protected final LaidTests open(World part, Host host) {
        return new NativeTests(this, part, host);
    }
}

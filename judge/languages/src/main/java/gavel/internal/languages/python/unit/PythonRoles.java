package gavel.internal.languages.python.unit;

import static java.util.stream.Collectors.toCollection;

import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import com.google.common.io.ByteSource;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Mentions;
import gavel.internal.languages.command.Sources;
import gavel.internal.languages.overlay.PartNote;
import gavel.internal.languages.overlay.Roles;
import gavel.internal.languages.overlay.Survey;
import gavel.internal.languages.overlay.UsualNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sorts a project's Python files into tests, their helpers and the work, by what imports what. */
final class PythonRoles {
    /** Under this folder the runner finds the teacher's files with doctests. */
    private static final String DOCTESTS = "gavel-doctests/";

    private static final int MOST_IMPORTS = 2000;
    private static final Pattern IMPORT = Pattern.compile(
            "(?m)^(?<indent>\\h*+)(?:>>> )?(?:from\\h++(?<dots>\\.*+)(?<from>[\\w.]*+)\\h++import[\\h(]++(?<names>[\\w ,]*+)|import\\h++(?<plain>[\\w. ,]++))");
    private static final Pattern NAMED_FILE =
            Pattern.compile("[\"' ]((?:\\w++/)*+\\w++\\.py)[\"' ]|[\"'](src\\.\\w++)[\"']");
    private static final Pattern PROCESSES =
            Pattern.compile("\\b(subprocess|multiprocessing|pexpect|ProcessPoolExecutor|os\\.(system|popen|fork))\\b");
    /** Libraries that no student is asked to write. A project's requirements name further ones. */
    private static final Set<String> LIBRARIES = Set.of(
            "pytest",
            "numpy",
            "pandas",
            "scipy",
            "matplotlib",
            "sklearn",
            "hypothesis",
            "requests",
            "networkx",
            "sympy",
            "tkinter",
            "pygame",
            "mock",
            "parameterized",
            "timeout_decorator",
            "nose");

    private final PythonFramework framework;
    private final Survey project;
    private final List<String> code;

    PythonRoles(PythonFramework framework, Survey project) {
        this.framework = framework;
        this.project = project;
        code = project.code();
    }

    /** An import of a module that the project lacks. {@code path} is where it would lie. */
    private record Wish(String root, String path, boolean isCertain) {}

    Roles roles() {
        Set<String> reached = reached();
        Set<String> helpers = new TreeSet<>(Sets.filter(reached, this::isOfTests));
        Set<String> own = new TreeSet<>(Sets.difference(reached, helpers));
        List<Wish> wishes = Sets.union(reached, project.tests()).stream()
                .flatMap(this::wishes)
                .limit(MOST_IMPORTS)
                .toList();
        Set<String> libraries = libraries();
        Set<String> installed = installed(wishes, libraries);
        Set<String> wanted = wishes.stream()
                .filter(wish ->
                        !installed.contains(wish.root) && !libraries.contains(wish.root.toLowerCase(Locale.ROOT)))
                .filter(wish -> !wish.path.isEmpty() && !wish.root.equals("gradescope_utils"))
                .map(Wish::path)
                .collect(toCollection(TreeSet::new));
        // Beside other work, a solution is what the tests compare with.
        List<String> oracles = own.stream()
                .filter(path -> UsualNames.isOfASolution(FileNames.stem(path)))
                .toList();
        if (!wanted.isEmpty()
                || own.stream().anyMatch(path -> !oracles.contains(path) && !path.endsWith("__init__.py"))) {
            helpers.addAll(oracles);
            oracles.forEach(own::remove);
        }
        Set<String> unsure = new TreeSet<>(
                framework.isDoctest() && project.tests().stream().anyMatch(own::contains)
                        ? Sets.difference(own, project.tests())
                        : Set.of());
        own.removeAll(unsure);
        // A helper that is run or read by its name must be a real file.
        Mentions mentions = project.mentionsOf(helpers);
        Set<String> visible = new TreeSet<>(Sets.filter(
                helpers,
                path -> !project.tests().contains(path)
                        && !path.matches("(.*/)?(conftest|__init__)\\.py")
                        && mentions.has(FileNames.last(path))));
        SortedMap<String, ByteSource> secret = project.files(Sets.difference(helpers, visible));
        if (framework.isDoctest()) {
            project.tests().forEach(path -> secret.put(DOCTESTS + path, project.file(path)));
        }
        boolean processes = Stream.concat(reached.stream().map(project::text), project.otherVersions().stream())
                .anyMatch(PROCESSES.asPredicate());
        return new Roles(
                secret,
                visible,
                own,
                unsure,
                wanted,
                Map.of(
                        PartNote.PROCESSES, processes ? List.of("yes") : List.of(),
                        PartNote.LIBRARIES, new TreeSet<>(Sets.difference(libraries, LIBRARIES)),
                        PartNote.SETTINGS,
                                new TreeSet<>(Sets.filter(
                                        installed, name -> libraries.contains(name.toLowerCase(Locale.ROOT))))),
                List.of());
    }

    /** The tests, and the modules that they or a version of the work name, directly or not. */
    private Set<String> reached() {
        Set<String> reached = new TreeSet<>(Sets.filter(project.tests(), PythonFramework::isPython));
        code.stream().filter(path -> project.firm().contains(path)).forEach(reached::add);
        for (int before = -1; before != reached.size(); ) {
            before = reached.size();
            Mentions mentions = project.mentionsOf(Sets.union(reached, project.tests()));
            project.otherVersions().forEach(mentions::add);
            for (String path : code) {
                String folder = Sources.folderOf(path);
                boolean isAbove = reached.stream().anyMatch(other -> other.startsWith(folder));
                boolean isReached = switch (FileNames.last(path)) {
                    case "__init__.py" ->
                        isAbove
                                || (!folder.isEmpty()
                                        && mentions.has(FileNames.last(folder.substring(0, folder.length() - 1))));
                    case "conftest.py" -> isAbove;
                    default -> mentions.has(FileNames.stem(path));
                };
                if (isReached) {
                    reached.add(path);
                }
            }
        }
        return reached;
    }

    /** A package that has a module for a framework is a course's own test library. */
    private boolean isOfTests(String path) {
        if (project.tests().contains(path)) {
            return !framework.isDoctest() || UsualNames.isOfTests(path);
        }
        String folder = Sources.folderOf(path);
        return project.firm().contains(path)
                || UsualNames.isOfTests(path)
                || FileNames.last(path).equals("conftest.py")
                || PythonFramework.usesAFramework(project.text(path))
                || (!folder.matches("(src/|lib/)?")
                        && code.contains(folder + "__init__.py")
                        && project.tests().stream().noneMatch(test -> test.startsWith(folder))
                        && code.stream()
                                .anyMatch(other -> Sources.folderOf(other).equals(folder)
                                        && PythonFramework.usesAFramework(project.text(other))));
    }

    private Stream<Wish> wishes(String file) {
        String text = project.text(file);
        // What the work itself imports may be a library, but is no further file that the tests ask for.
        boolean asks = isOfTests(file) || !PythonFramework.isPython(file);
        String base = UsualNames.isOfTests(Sources.folderOf(file)) ? "" : Sources.folderOf(file);
        List<Wish> wishes = new ArrayList<>();
        for (Matcher found = IMPORT.matcher(text); found.find(); ) {
            boolean isCertain =
                    found.group("indent").isEmpty() && (project.tests().contains(file) || !asks);
            int up = found.group("dots") == null ? 0 : found.group("dots").length();
            String from = up == 0
                    ? base
                    : com.google.common.io.Files.simplifyPath(Sources.folderOf(file) + "../".repeat(up - 1) + "x")
                            .replaceFirst("x$", "");
            for (String module : modules(found)) {
                String path = module.replace('.', '/');
                if (!module.isEmpty() && !from.startsWith("..") && !has(path)) {
                    boolean isWork = asks && (project.tests().contains(file) || file.endsWith("conftest.py"));
                    wishes.add(new Wish(
                            up > 0 ? "" : Splitter.on('.').splitToList(module).get(0),
                            isWork ? from + path + ".py" : "",
                            isCertain));
                }
            }
        }
        NAMED_FILE
                .matcher(project.tests().contains(file) && asks ? text : "")
                .results()
                .map(found -> found.group(1) != null
                        ? FileNames.withoutExtension(found.group(1))
                        : found.group(2).replace('.', '/'))
                .filter(path -> !has(path) && !UsualNames.isOfTests(path + ".py"))
                .forEach(path -> wishes.add(new Wish("", base + path + ".py", false)));
        return wishes.stream();
    }

    /** What is taken from a folder without code of its own is a module in it. */
    private List<String> modules(Matcher found) {
        String from = found.group("from");
        boolean isFolder = from != null && (from.isEmpty() || from.equals("src"));
        if (from != null && !isFolder) {
            return List.of(from);
        }
        return Splitter.on(',')
                .trimResults()
                .omitEmptyStrings()
                .splitToStream(found.group(from == null ? "plain" : "names"))
                .map(name -> (from == null || from.isEmpty() ? "" : from + ".") + name.replaceFirst(" .*", ""))
                .toList();
    }

    private boolean has(String module) {
        return project.paths().stream()
                .anyMatch(path ->
                        ("/" + path).endsWith("/" + module + ".py") || ("/" + path).contains("/" + module + "/"));
    }

    /** In lower case, as they would be imported. */
    private Set<String> libraries() {
        Set<String> names = new TreeSet<>(LIBRARIES);
        project.paths().stream()
                .filter(path -> path.matches("(?i)requirements[^/]*\\.txt"))
                .flatMap(path -> Pattern.compile("(?m)^[A-Za-z][\\w-]*+")
                        .matcher(project.text(path))
                        .results())
                .map(found -> found.group().toLowerCase(Locale.ROOT).replace('-', '_'))
                .filter(name -> !name.equals("gradescope_utils"))
                .forEach(names::add);
        return names;
    }

    /** Refuses a project that surely needs a library which is not here. */
    private Set<String> installed(List<Wish> wishes, Set<String> libraries) {
        List<Wish> all = new ArrayList<>(wishes);
        all.add(new Wish(framework.name(), "", true));
        Set<String> installed = new Interpreter(project.host())
                .installed(all.stream()
                        .map(Wish::root)
                        .filter(root -> root.matches("[A-Za-z_]\\w*"))
                        .collect(toCollection(TreeSet::new)));
        for (Wish wish : all) {
            String name = wish.root.toLowerCase(Locale.ROOT);
            if (wish.isCertain && libraries.contains(name) && !installed.contains(wish.root)) {
                throw project.refusal("the tests need Python's " + wish.root
                        + ", which is not installed here. Install it (sudo apt-get install python3-"
                        + name.replace('_', '-').replace("tkinter", "tk") + ").");
            }
        }
        return installed;
    }
}

package gavel.internal.languages.overlay;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Mentions;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.languages.command.Sources;
import gavel.internal.problem.Assignment;
import gavel.internal.problem.GavelYaml;
import gavel.internal.problem.ProjectTree;
import gavel.internal.problem.UnitTests;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The part of a teacher's project that belongs to one dataset: without secrets, other tests, solutions and students' work. */
public final class Survey {
    private static final Set<String> USUAL_FOLDERS = Set.of("src", "source", "lib", "include", "inc");

    private final OverlayFramework framework;
    private final TestFramework.Workshop workshop;
    private final UnitTests.Declared declared;
    private final Host host;
    private final SortedMap<String, ByteSource> files;
    private final SortedSet<String> tests;
    private final Set<String> firm = new TreeSet<>();
    private final SortedMap<String, ByteSource> reference;
    private final SortedMap<String, ByteSource> starter = new TreeMap<>();
    private final SortedMap<String, ByteSource> solutionFolder = new TreeMap<>();
    private final Map<String, String> texts = new HashMap<>();

    Survey(OverlayFramework framework, TestFramework.Workshop workshop, String dataset, Host host) {
        this.framework = framework;
        this.workshop = workshop;
        this.host = host;
        declared = requireNonNull(workshop.declared().get(dataset));
        files = workshop.files().contents();
        tests = namedTests();
        Assignment assignment = host.assignment();
        Path solution = workshop.problem().authoring().reference();
        reference = solution == null ? new TreeMap<>() : inProject(solution, workshop.referenceFiles());
        assignment.starter().forEach(place -> starter.putAll(inProject(place, GivenFiles.within(List.of(place)))));
        Stream<Path> otherTests = workshop.declared().values().stream()
                .filter(UnitTests.Declared::named)
                .flatMap(other -> other.sources().stream());
        List<Path> apart = Streams.concat(
                        workshop.problem().secrets().stream(),
                        Stream.concat(otherTests, workshop.othersTests().stream())
                                .filter(other -> declared.sources().stream().noneMatch(own -> own.startsWith(other))),
                        assignment.starter().stream().filter(place -> UsualNames.isOfAVersion(FileNames.of(place))))
                .map(ProjectTree::absolute)
                .toList();
        files.entrySet()
                .removeIf(file -> !tests.contains(file.getKey())
                        && (apart.stream().anyMatch(workshop.project().resolve(file.getKey())::startsWith)
                                || GavelYaml.isNamed(file.getKey())
                                || UsualNames.isOutput(file.getKey(), file.getValue())));
        if (!declared.named()) {
            findTests();
        }
        dropForeignFolders();
        assignment.include().forEach(place -> addFirm(inProject(place, GivenFiles.within(List.of(place)))));
        addFirm(GivenFiles.named(assignment.data()));
    }

    private void addFirm(Map<String, ByteSource> named) {
        files.putAll(named);
        firm.addAll(named.keySet());
    }

    /** The files of a place that the problem names, under the paths that they have for students. */
    private SortedMap<String, ByteSource> inProject(Path place, Map<String, ByteSource> within) {
        Path absolute = ProjectTree.absolute(place);
        Path folder = Files.isDirectory(absolute) ? absolute : requireNonNull(absolute.getParent());
        Path relative = workshop.project().relativize(folder);
        boolean apart = relative.startsWith("..")
                || Streams.stream(relative).map(Path::toString).anyMatch(UsualNames::isOfAVersion);
        SortedMap<String, ByteSource> placed = new TreeMap<>();
        within.forEach(
                (path, file) -> placed.put(apart ? path : relative.resolve(path).toString(), file));
        return placed;
    }

    private SortedSet<String> namedTests() {
        SortedSet<String> named = new TreeSet<>();
        for (Path source : declared.named() ? declared.sources() : List.<Path>of()) {
            String prefix = source.startsWith(workshop.project())
                    ? workshop.project().relativize(source).toString()
                    : FileNames.of(source);
            Map<String, ByteSource> within = Files.isDirectory(source)
                    ? ProjectTree.read(source, declared.confined(), List.of()).contents()
                    : Map.of("", MoreFiles.asByteSource(source));
            within.forEach((inner, file) -> {
                String path = Path.of(prefix, inner).toString();
                files.put(path, file);
                if (framework.gathers(path, file)) {
                    named.add(path);
                }
            });
        }
        return named;
    }

    /** A copy of a test under more folders is a solution's or a student's. */
    private void findTests() {
        List<String> all = files.keySet().stream()
                .filter(path -> framework.gathers(path, file(path)))
                .toList();
        tests.addAll(Sources.narrowed(
                all.stream()
                        .filter(path -> all.stream().noneMatch(other -> path.endsWith("/" + other)))
                        .toList(),
                path -> !UsualNames.isOfAVersion(topFolder(path))));
    }

    private static String topFolder(String path) {
        return path.substring(0, Math.max(0, path.indexOf('/')));
    }

    /** A folder of code that nothing names holds a solution or students' work. */
    private void dropForeignFolders() {
        Set<String> foreign = code().stream()
                .map(Survey::topFolder)
                .filter(name -> !name.isEmpty() && !USUAL_FOLDERS.contains(name) && !UsualNames.isOfTests(name))
                .collect(toCollection(TreeSet::new));
        tests.forEach(test -> foreign.remove(topFolder(test)));
        String calls = command() + "\n"
                + String.join("\n", tests.stream().map(this::text).toList());
        for (int before = -1; before != foreign.size(); ) {
            before = foreign.size();
            Mentions mentions = mentionsOf(Maps.filterKeys(files, path -> !foreign.contains(topFolder(path)))
                    .keySet());
            foreign.removeIf(name -> UsualNames.isOfAVersion(name)
                    ? Pattern.compile("(from|import|cd) " + Pattern.quote(name) + "\\b|\\b" + Pattern.quote(name) + "/")
                            .matcher(calls)
                            .find()
                    : mentions.has(name));
        }
        foreign.stream()
                .filter(UsualNames::isOfASolution)
                .limit(1)
                .forEach(name -> files.subMap(name + "/", name + "0")
                        .forEach((path, file) -> solutionFolder.put(path.substring(name.length() + 1), file)));
        files.keySet().removeIf(path -> foreign.contains(topFolder(path)));
    }

    /** The words of the command, and of the tests, code and build files among these. */
    public Mentions mentionsOf(Collection<String> paths) {
        Mentions mentions = new Mentions();
        mentions.add(command());
        paths.stream()
                .filter(path -> isCode(path)
                        || UsualNames.isBuildFile(path)
                        || tests.contains(path)
                        || text(path).startsWith("#!"))
                .map(this::text)
                .forEach(mentions::add);
        return mentions;
    }

    private String command() {
        UnitTests.Script script = declared.script();
        return script == null ? "" : script.command();
    }

    boolean isCode(String path) {
        return framework.isCode(path, host.toolchains().languages());
    }

    public UnitTests.Declared declared() {
        return declared;
    }

    public Host host() {
        return host;
    }

    public Set<String> paths() {
        return files.keySet();
    }

    public List<String> code() {
        return files.keySet().stream().filter(this::isCode).toList();
    }

    /** The files that the framework starts at. */
    public SortedSet<String> tests() {
        return tests;
    }

    /** What the problem names under {@code include} and {@code data}. */
    public Set<String> firm() {
        return firm;
    }

    public ByteSource file(String path) {
        return requireNonNull(files.get(path));
    }

    public SortedMap<String, ByteSource> files(Collection<String> paths) {
        return new TreeMap<>(Maps.toMap(paths, this::file));
    }

    public String text(String path) {
        return texts.computeIfAbsent(path, any -> OverlayFramework.text(file(path)));
    }

    /** The code of the reference, the starter and a folder that is named like a solution. */
    public List<String> otherVersions() {
        return Stream.of(reference, starter, solutionFolder)
                .flatMap(version -> Maps.filterKeys(version, this::isCode).values().stream())
                .map(OverlayFramework::text)
                .toList();
    }

    SortedMap<String, ByteSource> reference() {
        return reference;
    }

    SortedMap<String, ByteSource> starter() {
        return starter;
    }

    SortedMap<String, ByteSource> solutionFolder() {
        return solutionFolder;
    }

    List<String> emptyFolders() {
        return workshop.files().folders().stream()
                .filter(folder -> !folder.startsWith(".")
                        && workshop.files()
                                .files()
                                .subMap(folder + "/", folder + "0")
                                .isEmpty())
                .limit(GivenFiles.MOST_FILES / 2)
                .toList();
    }

    public UserError refusal(String why) {
        return new UserError(declared.place() + ": " + why);
    }
}

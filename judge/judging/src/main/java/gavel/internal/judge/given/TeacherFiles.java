package gavel.internal.judge.given;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Lease;
import gavel.internal.base.text.FileNames;
import gavel.internal.language.Language;
import gavel.internal.language.LanguageKeys;
import gavel.internal.language.Languages;
import gavel.internal.problem.Assignment;
import gavel.internal.problem.Conditions;
import gavel.internal.problem.PackageFiles;
import gavel.internal.problem.PackageRules;
import gavel.internal.problem.Problem;
import gavel.internal.problem.TestSpec;
import gavel.internal.run.Invocation;
import gavel.internal.sandbox.WorkFolder;
import gavel.internal.submission.Bundle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files and arguments that one problem gives to solutions, read once. Safe to use from several threads. */
public final class TeacherFiles {
    private final Problem problem;
    private final Assignment assignment;
    private final PackageRules packaged;
    private final Languages languages;
    private final Cache cache;
    private final Map<String, SortedMap<String, ByteSource>> included = new ConcurrentHashMap<>();
    private final Map<Path, Path> testFiles = new ConcurrentHashMap<>();
    private final Map<Path, String> testHashes = new ConcurrentHashMap<>();
    private final Supplier<List<Path>> data = Suppliers.memoize(this::stageData);
    private final Supplier<Set<String>> namesOfTestFiles = Suppliers.memoize(this::listTestFiles);
    private final Supplier<Set<String>> starterHashes = Suppliers.memoize(this::hashStarter);
    private final Supplier<String> hash = Suppliers.memoize(this::hashAll);

    /** What is staged in the cache must outlast the submission that it was first needed for. */
    private final Lease lease = Lease.current();

    public TeacherFiles(Problem problem, Languages languages, Cache cache) {
        this.problem = problem;
        this.languages = languages;
        this.cache = cache;
        assignment = problem.rules().assignment();
        packaged = problem.rules().packaged();
    }

    /** Whether some test brings a file of this name. */
    public boolean isTestFile(String name) {
        return namesOfTestFiles.get().contains(name);
    }

    /** The names of the data files that tests bring. In a package, a test's files just replace their namesakes. */
    private Set<String> listTestFiles() {
        return Stream.concat(Stream.of(problem.samples()), problem.datasets().stream())
                .filter(any -> !packaged.fromPackage())
                .flatMap(dataset -> dataset.tests().stream())
                .flatMap(test -> Stream.ofNullable(test.conditions().files()))
                .flatMap(folder -> filesIn(folder).keySet().stream())
                .filter(path -> !languages.isOwnOfAny(path))
                .map(FileNames::last)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether the file is, byte for byte, one that students are given to start from. */
    public boolean isStarter(ByteSource file) {
        return starterHashes.get().contains(hashOf(file));
    }

    private Set<String> hashStarter() {
        return GivenFiles.apart(assignment.starter()).values().stream()
                .map(TeacherFiles::hashOf)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String hashOf(ByteSource file) {
        return new Key().withFiles(new TreeMap<>(Map.of("", file))).done();
    }

    /** A program's working folder, with what the problem puts there. */
    public WorkFolder work(WorkFolder own) {
        return new WorkFolder(own.data(), assignment.inputFile(), assignment.outputFile(), own.handedIn())
                .plus(data.get());
    }

    /** The files that go into a submission in this language, by their relative paths. */
    public SortedMap<String, ByteSource> included(String languageId) {
        return included.computeIfAbsent(languageId, id -> {
            Language language = languages.get(id);
            SortedMap<String, ByteSource> files = GivenFiles.within(assignment.include());
            files.keySet()
                    .removeIf(path -> languages
                            .of(path)
                            .filter(other -> !other.id().equals(language.id())
                                    && !language.words(LanguageKeys.LINKS).contains(other.id()))
                            .isPresent());
            Stream.ofNullable(packaged.included())
                    .flatMap(all -> Stream.of(all.resolve(PackageRules.codeOf(language)), all.resolve("default")))
                    .filter(Files::isDirectory)
                    .findFirst()
                    .ifPresent(folder -> files.putAll(
                            packaged.withConstants(Bundle.of("", Map.of()).withOnly(ofPackage(folder)))
                                    .files()));
            return files;
        });
    }

    private SortedMap<String, ByteSource> ofPackage(Path folder) {
        return new TreeMap<>(
                Maps.transformValues(PackageFiles.of(problem.folder(), folder), file -> MoreFiles.asByteSource(file)));
    }

    public Problem problem() {
        return problem;
    }

    private List<Path> stageData() {
        return assignment.data().isEmpty() ? List.of() : List.of(staged(GivenFiles.named(assignment.data()), true));
    }

    /** A folder for runs to copy, which lasts as long as the problem is open. */
    public Path staged(SortedMap<String, ByteSource> files, boolean cleaning) {
        return lease.within(() -> GivenFiles.staged(files, cleaning, cache));
    }

    /** A folder with these files, which lasts as long as the submission that is being judged. */
    public Path stagedForOne(SortedMap<String, ByteSource> files) {
        return GivenFiles.staged(files, false, cache);
    }

    /** What a test gives a program besides its input. A package's files are used byte for byte. */
    public Invocation invocation(TestSpec test) {
        Conditions conditions = test.conditions();
        return new Invocation(
                conditions.args(),
                Stream.ofNullable(conditions.files())
                        .map(folder -> testFiles.computeIfAbsent(
                                folder, any -> staged(filesIn(folder), !packaged.fromPackage())))
                        .toList());
    }

    private SortedMap<String, ByteSource> filesIn(Path folder) {
        SortedMap<String, ByteSource> files = packaged.fromPackage()
                ? ofPackage(folder)
                : Files.exists(folder) ? GivenFiles.within(List.of(folder)) : new TreeMap<>();
        files.keySet().removeIf(path -> path.equals(assignment.outputFile()));
        return files;
    }

    /** The names of the files that this test brings. */
    public Set<String> namesBroughtBy(TestSpec test) {
        return Stream.ofNullable(test.conditions().files())
                .flatMap(folder -> filesIn(folder).keySet().stream())
                .map(FileNames::last)
                .collect(Collectors.toSet());
    }

    /** Changes when a test's arguments or files do. */
    public String hash(TestSpec test) {
        Path folder = test.conditions().files();
        return Key.of(
                Key.of(test.conditions().args().toArray()),
                folder == null
                        ? ""
                        : testHashes.computeIfAbsent(
                                folder,
                                any -> new Key().withFiles(filesIn(folder)).done()));
    }

    /** Changes when anything does that goes with every submission. Empty if there is nothing. */
    public String hash() {
        return hash.get();
    }

    private String hashAll() {
        if (assignment.forJudging().equals(Assignment.NONE)
                && packaged.included() == null
                && namesOfTestFiles.get().isEmpty()) {
            return "";
        }
        Key key = new Key()
                .with(Key.of(
                        assignment.languages(),
                        namesOfTestFiles.get(),
                        String.valueOf(assignment.main()),
                        String.valueOf(assignment.inputFile()),
                        String.valueOf(assignment.outputFile()),
                        new TreeMap<>(packaged.constants())))
                .withFiles(GivenFiles.within(assignment.include()))
                .withFiles(GivenFiles.named(assignment.data()))
                .withFiles(GivenFiles.named(assignment.libraries()));
        if (assignment.units().isEmpty()) {
            starterHashes.get().forEach(file -> key.with("starter " + file));
        }
        assignment.use().forEach(word -> key.with("use " + word));
        assignment.allow().forEach(name -> key.with("allow " + name));
        Optional.ofNullable(packaged.included()).ifPresent(folder -> key.withFiles(ofPackage(folder)));
        new TreeMap<>(assignment.units())
                .forEach((dataset, tests) -> key.with(dataset)
                        .with(tests.prepared() == null ? "" : tests.prepared().hash()));
        return key.done();
    }
}

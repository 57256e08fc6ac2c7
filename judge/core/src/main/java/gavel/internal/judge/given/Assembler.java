package gavel.internal.judge.given;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Lease;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Spelling;
import gavel.internal.problem.Assignment;
import gavel.internal.problem.Conditions;
import gavel.internal.problem.GavelYaml;
import gavel.internal.problem.PackageFiles;
import gavel.internal.problem.PackageRules;
import gavel.internal.problem.Problem;
import gavel.internal.problem.TestSpec;
import gavel.internal.problem.UnitTests;
import gavel.internal.program.build.Builder;
import gavel.internal.program.build.Built;
import gavel.internal.program.build.Candidate;
import gavel.internal.program.build.JavaGivens;
import gavel.internal.program.build.JavaOutline;
import gavel.internal.program.build.Role;
import gavel.internal.run.Invocation;
import gavel.internal.sandbox.WorkFolder;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import gavel.internal.submission.language.Language;
import gavel.internal.submission.language.Languages;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds solutions of one problem with all that it gives them. Safe to use from several threads. */
public final class Assembler {
    private final Problem problem;
    private final Assignment assignment;
    private final PackageRules packaged;
    private final Builder builder;
    private final Languages languages;
    private final Cache cache;
    private final Map<String, IncludedFiles> included = new ConcurrentHashMap<>();
    private final Map<Path, Path> testFiles = new ConcurrentHashMap<>();
    private final Map<String, SortedMap<String, ByteSource>> tests = new ConcurrentHashMap<>();
    private final Supplier<JavaGivens> java = Suppliers.memoize(this::readJava);
    private final Supplier<List<Path>> data = Suppliers.memoize(this::stageData);
    private final Supplier<Set<String>> namesOfTestFiles = Suppliers.memoize(this::listTestFiles);
    private final Supplier<String> hash = Suppliers.memoize(this::hashAll);

    /** What is staged in the cache must outlast the submission that it was first needed for. */
    private final Lease lease = Lease.current();

    public Assembler(Problem problem, Builder builder, Languages languages, Cache cache) {
        this.problem = problem;
        this.builder = builder;
        this.languages = languages;
        this.cache = cache;
        assignment = problem.rules().assignment();
        packaged = problem.rules().packaged();
        List<String> known = languages.all().stream().map(Language::id).toList();
        for (String language : assignment.languages()) {
            if (!known.contains(language)) {
                throw new Mistake(problem.folder().resolve(GavelYaml.FILE) + ": \"languages\" names \""
                        + Excerpt.line(language, 40) + "\", which is no language here. "
                        + Spelling.hint(language, known));
            }
        }
    }

    /** A student's work, which must be in a language that the problem allows. */
    public List<Candidate> submission(Bundle bundle) throws Rejected {
        List<String> notes = new ArrayList<>();
        return build(inAllowedLanguage(bundle, notes), notes);
    }

    /** One of the problem's own solutions, which may be in any language. */
    public Built own(Bundle bundle) throws Rejected {
        return Candidate.sole(inAnyLanguage(bundle));
    }

    public List<Candidate> inAnyLanguage(Bundle bundle) throws Rejected {
        return build(bundle, new ArrayList<>());
    }

    private Bundle inAllowedLanguage(Bundle bundle, List<String> notes) throws Rejected {
        if (!packaged.languages().isEmpty()
                && !packaged.languages().contains(PackageRules.codeOf(builder.languageOf(bundle)))) {
            throw refusal(bundle, packaged.languages());
        }
        List<Language> allowed = allowed();
        Predicate<String> foreign = path -> languages.of(path).isPresent()
                && allowed.stream()
                        .noneMatch(language -> languages.of(path).equals(Optional.of(language))
                                || languages.alsoTrying(path).equals(Optional.of(language)));
        Set<String> others =
                allowed.isEmpty() ? Set.of() : bundle.where(foreign).keySet();
        if (others.isEmpty()) {
            return bundle;
        }
        Bundle rest = bundle.withOnly(bundle.where(foreign.negate()));
        if (rest.where(path -> languages.of(path).isPresent()).isEmpty()) {
            throw refusal(bundle, allowed.stream().map(Language::name).toList());
        }
        notes.add("Left out, as in a language that is not allowed: "
                + Excerpt.names(others.stream().map(FileNames::last).toList()) + ".");
        return rest;
    }

    private Rejected refusal(Bundle bundle, List<String> allowed) throws Rejected {
        return new Rejected(problem.name() + " does not allow "
                + builder.languageOf(bundle).name() + ". Use one of: " + Excerpt.names(allowed) + ".");
    }

    /** Empty for all. Unless the teacher says otherwise, a problem with a driver takes only the languages that have one. */
    public List<Language> allowed() {
        if (!assignment.junit().isEmpty()) {
            return List.of(languages.get(Language.JAVA));
        }
        if (!assignment.languages().isEmpty() || assignment.include().isEmpty()) {
            return assignment.languages().stream().map(languages::get).toList();
        }
        return languages.all().stream()
                .filter(language -> included(language)
                        .driver(assignment.main(), false)
                        .or(() -> included(language).likelyDriver(Bundle.of("", Map.of())))
                        .isPresent())
                .toList();
    }

    private List<Candidate> build(Bundle handedIn, List<String> notes) throws Rejected {
        // A student's own copy of the output file must not pass for what the program wrote.
        Bundle bundle =
                handedIn.withOnly(handedIn.where(path -> !FileNames.last(path).equals(assignment.outputFile())));
        bundle = withoutTestFiles(bundle, notes);
        if (assignment.main() == null && assignment.include().isEmpty() && packaged.included() == null) {
            return candidates(bundle, notes);
        }
        IncludedFiles files = included(builder.languageOf(bundle));
        try {
            return candidates(withIncluded(bundle, files, notes), notes);
        } catch (Rejected e) {
            throw new Rejected(files.marked(String.valueOf(e.getMessage())));
        }
    }

    private List<Candidate> candidates(Bundle bundle, List<String> notes) throws Rejected {
        return builder.candidates(bundle, Role.SOLUTION, java()).stream()
                .map(candidate -> candidate.given(notes, this::work))
                .toList();
    }

    /** A test that leaves a file out means it to be missing, so no copy of the student's may fill the gap. */
    private Bundle withoutTestFiles(Bundle bundle, List<String> notes) {
        Set<String> copies = bundle.where(
                        path -> namesOfTestFiles.get().contains(FileNames.last(path)) && !path.contains(".jar/"))
                .keySet();
        if (copies.isEmpty()) {
            return bundle;
        }
        notes.add("Left out, as the tests bring their own: "
                + Excerpt.names(copies.stream().map(FileNames::last).toList()) + ".");
        return bundle.withOnly(bundle.where(path -> !copies.contains(path)));
    }

    /** Of data only. In a package, a test's files just replace their namesakes. */
    private Set<String> listTestFiles() {
        return Stream.concat(Stream.of(problem.samples()), problem.datasets().stream())
                .filter(any -> !packaged.fromPackage())
                .flatMap(dataset -> dataset.tests().stream())
                .flatMap(test -> Stream.ofNullable(test.conditions().files()))
                .flatMap(folder -> filesIn(folder).keySet().stream())
                .filter(path -> languages.all().stream().noneMatch(language -> language.isOwn(path)))
                .map(FileNames::last)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A program's working folder, with what the problem puts there. */
    public WorkFolder work(WorkFolder own) {
        return new WorkFolder(own.data(), assignment.inputFile(), assignment.outputFile()).plus(data.get());
    }

    private Bundle withIncluded(Bundle bundle, IncludedFiles files, List<String> notes) throws Rejected {
        String main = assignment.main();
        Optional<String> driver = files.driver(main, packaged.included() != null);
        if (driver.isEmpty() && main == null && packaged.included() == null) {
            driver = files.likelyDriver(bundle);
            driver.ifPresent(path -> notes.add("The teacher's " + path
                    + " was started, because it has a main method and the submission does not use it."));
        }
        Bundle whole = files.into(bundle, driver.isPresent());
        Language language = files.language();
        if (driver.isPresent()) {
            boolean ownName = main == null || FileNames.extension(main).equals("java");
            return whole.startingAt(
                    !language.isJava()
                            ? files.place(bundle) + driver.get()
                            : ownName ? files.classOf(driver.get()) : requireNonNull(main));
        }
        if (main == null || language.isJava()) {
            return main == null
                    ? whole
                    : whole.startingAt(main.replaceFirst("(?i)\\.java$", "").replace('/', '.'));
        }
        return whole.startingAt(
                IncludedFiles.named(main, whole.where(language::isSource).keySet())
                        .orElseThrow(() -> new Rejected("There is no " + language.name() + " file named " + main
                                + ", which is where " + problem.name() + " starts a program.")));
    }

    private IncludedFiles included(Language language) {
        return included.computeIfAbsent(language.id(), any -> {
            SortedMap<String, ByteSource> files = GivenFiles.within(assignment.include());
            files.keySet()
                    .removeIf(path -> languages
                            .of(path)
                            .filter(other -> !other.equals(language)
                                    && !languages.linkedBy(language).contains(other))
                            .isPresent());
            Stream.ofNullable(packaged.included())
                    .flatMap(all -> Stream.of(all.resolve(PackageRules.codeOf(language)), all.resolve("default")))
                    .filter(Files::isDirectory)
                    .findFirst()
                    .ifPresent(folder -> files.putAll(
                            packaged.withConstants(Bundle.of("", Map.of()).withOnly(ofPackage(folder)))
                                    .files()));
            return new IncludedFiles(language, files);
        });
    }

    private SortedMap<String, ByteSource> ofPackage(Path folder) {
        return new TreeMap<>(
                Maps.transformValues(PackageFiles.of(problem.folder(), folder), file -> MoreFiles.asByteSource(file)));
    }

    public JavaGivens java() {
        return java.get();
    }

    private JavaGivens readJava() {
        if (hash().isEmpty()) {
            return JavaGivens.NONE;
        }
        SortedMap<String, ByteSource> files =
                included(languages.get(Language.JAVA)).files();
        SortedMap<String, ByteSource> library = GivenFiles.inJars(files);
        library.putAll(GivenFiles.inJars(GivenFiles.named(assignment.libraries())));
        // A teacher's own copy of JUnit gives way to Gavel's.
        library.keySet()
                .removeIf(path -> !assignment.junit().isEmpty()
                        && (JavaGivens.isReserved(path) || path.startsWith("META-INF/services/org.junit")));
        List<JavaOutline> outlines = assignment.junit().keySet().stream()
                .sorted()
                .flatMap(dataset -> javaOf(tests(dataset)).values().stream())
                .map(JavaOutline::of)
                .toList();
        boolean started = outlines.isEmpty() || problem.hasInputs();
        return new JavaGivens(javaOf(files), library, outlines, started, Key.of(hash(), started));
    }

    public static SortedMap<String, byte[]> javaOf(SortedMap<String, ByteSource> files) {
        return JavaGivens.cleaned(Maps.filterKeys(
                files, path -> FileNames.extension(path).equals("java") && !path.endsWith("module-info.java")));
    }

    /** The sources and the resources of a dataset's JUnit tests. */
    public SortedMap<String, ByteSource> tests(String dataset) {
        return tests.computeIfAbsent(dataset, any -> {
            UnitTests unit = requireNonNull(assignment.junit().get(dataset));
            SortedMap<String, ByteSource> files =
                    GivenFiles.within(Stream.ofNullable(unit.resources()).toList());
            files.keySet().removeIf(path -> FileNames.extension(path).matches("java|class"));
            files.putAll(GivenFiles.within(unit.sources()));
            files.keySet().removeIf(path -> FileNames.extension(path).equals("class"));
            return files;
        });
    }

    private List<Path> stageData() {
        return assignment.data().isEmpty() ? List.of() : List.of(staged(GivenFiles.named(assignment.data()), true));
    }

    /** A folder for runs to copy, which lasts as long as the problem is open. */
    public Path staged(SortedMap<String, ByteSource> files, boolean cleaning) {
        return lease.within(() -> GivenFiles.staged(files, cleaning, cache));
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

    /** Changes when a test's arguments or files do. */
    public String hash(TestSpec test) {
        Path folder = test.conditions().files();
        return Key.of(
                Key.of(test.conditions().args().toArray()),
                folder == null ? "" : new Key().withFiles(filesIn(folder)).done());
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
        Optional.ofNullable(packaged.included()).ifPresent(folder -> key.withFiles(ofPackage(folder)));
        assignment.junit().keySet().stream()
                .sorted()
                .forEach(dataset -> key.with(dataset).withFiles(tests(dataset)));
        return key.done();
    }
}

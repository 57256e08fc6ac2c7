package gavel.internal.languages.cfamily.unit;

import static java.util.stream.Collectors.groupingBy;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.compile.Machine;
import gavel.internal.judge.unit.DescribedTest;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.judge.unit.World;
import gavel.internal.language.Language;
import gavel.internal.languages.command.Compilers;
import gavel.internal.languages.overlay.Host;
import gavel.internal.languages.overlay.LaidTests;
import gavel.internal.languages.overlay.Layout;
import gavel.internal.languages.overlay.OverlayFramework;
import gavel.internal.languages.overlay.PartNote;
import gavel.internal.languages.overlay.PartPlace;
import gavel.internal.languages.overlay.TestProcesses;
import gavel.internal.program.Crash;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Verdict;
import gavel.internal.sandbox.Command;
import gavel.internal.submission.Rejected;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Builds and runs one dataset's tests in C or C++ with any files. A test's id is its file's path, {@code ::}, and its id in that program. */
final class NativeTests implements LaidTests {
    private static final String BETWEEN = "::";
    private static final Pattern FRAME = Pattern.compile("gavel-frame (\\p{XDigit}{16})\n");
    private static final Pattern PLACE = Pattern.compile("(.+):([1-9]\\d*).*");
    private static final Pattern ASSERTION = Pattern.compile("Assertion `.{1,200}' failed");

    private final NativeFramework framework;
    private final NativeFramework.Kit kit;
    private final World part;
    private final Host host;
    private final ObjectCompiler compiler;
    private final TestLinker linker;
    private final List<String> entries;

    NativeTests(NativeFramework framework, World part, Host host) {
        this.framework = framework;
        this.part = part;
        this.host = host;
        kit = framework.kit(Set.copyOf(part.read(PartNote.LIBRARIES)));
        entries = part.read(PartNote.ENTRIES);
        List<String> settings = part.read(PartNote.SETTINGS);
        Machine machine = host.machine();
        Compilers compilers = new Compilers(machine.cache(), machine.sandbox(), machine.compiling());
        compiler = new ObjectCompiler(host, compilers, settings);
        linker = new TestLinker(
                machine.cache(),
                compilers,
                Stream.concat(kit.linking().stream(), settings.stream().filter(flag -> flag.startsWith("-l")))
                        .toList());
    }

    private TestPrograms programs(Layout layout, Consumer<Suspicion> suspicions) {
        return new TestPrograms(new RunSources(framework, kit, part, layout), kit, compiler, linker, suspicions);
    }

    private TestProcesses processes(TestPrograms.Built built, Path folder, Layout layout, Limits limits) {
        Command command = new Command(
                List.of(Command.path(Program.MOUNT) + "/" + TestLinker.PROGRAM),
                Map.of(Program.MOUNT, folder),
                built.language().folders(built.language().tool()),
                part.has(PartNote.PROCESSES));
        return new TestProcesses(
                framework.title(),
                host.machine(),
                command.in(host.work(part, layout)),
                wire -> {},
                limits,
                any -> {},
                (run, errors) -> crashed(run, errors, built.language(), folder, layout));
    }

    /** Adds the innermost line of the work on the stack, or else of the tests. */
    private UnitRun crashed(UnitRun run, String errors, Language language, Path folder, Layout layout) {
        List<String> command = new ArrayList<>(List.of("addr2line", "-e", "{folder}/" + TestLinker.PROGRAM));
        FRAME.matcher(errors).results().limit(100).forEach(frame -> command.add(frame.group(1)));
        List<MatchResult> places;
        try {
            places = (command.size() == 3 ? List.<String>of() : linker.printed(language, command, folder))
                    .stream()
                            .flatMap(line -> PLACE.matcher(
                                            com.google.common.io.Files.simplifyPath(Crash.withoutFolders(line)))
                                    .results())
                            .toList();
        } catch (IOException | Rejected e) {
            places = List.of();
        }
        String at = Stream.concat(
                        places.stream().filter(place -> layout.files().containsKey(place.group(1))),
                        places.stream().filter(place -> entries.contains(place.group(1))))
                .findFirst()
                .map(place -> " at " + place.group(1) + ":" + place.group(2))
                .orElse("");
        String assertion = ASSERTION
                .matcher(errors)
                .results()
                .findFirst()
                .map(found -> ": " + found.group())
                .orElse("");
        return run.saying(
                run.kind(),
                run.ruling().message() + at + assertion,
                Crash.withoutFolders(FRAME.matcher(errors).replaceAll("")).strip());
    }

    @Override
    public Catalogue list(Layout layout, Limits limits) {
        TestPrograms programs = programs(layout, any -> {});
        List<DescribedTest> tests = new ArrayList<>();
        List<String> disabled = new ArrayList<>();
        for (String entry : entries) {
            TestPrograms.Built built = programs.build(entry);
            Path folder = built.folder();
            Catalogue own = folder == null
                    ? Catalogue.blocked(CompileErrors.first(built.errors()))
                    : processes(built, folder, layout, limits).list();
            // A test may have gone with what did not compile.
            boolean isShort = !built.errors().isEmpty()
                    && read(entry)
                            .filter(all -> all.size() > own.tests().size())
                            .isPresent();
            if (!own.obstacle().isEmpty() || isShort) {
                return Catalogue.blocked(isShort ? CompileErrors.first(built.errors()) : own.obstacle());
            }
            own.tests().forEach(test -> tests.add(inFile(entry, test)));
            disabled.addAll(own.disabled());
        }
        return new Catalogue(tests, disabled, "");
    }

    private DescribedTest inFile(String entry, DescribedTest test) {
        String name = (entries.size() > 1 ? FileNames.stem(entry) + " > " : "") + test.name();
        List<String> callings = new ArrayList<>(List.of(test.name()));
        callings.addAll(Lists.reverse(Splitter.onPattern("[./]").splitToList(test.name())));
        callings.add(entry);
        return new DescribedTest(entry + BETWEEN + test.id(), name, name, callings, "", "");
    }

    private Optional<List<DescribedTest>> read(String entry) {
        String code = PlainCode.withoutComments(OverlayFramework.text(
                MoreFiles.asByteSource(part.at(PartPlace.TESTS).resolve(entry))));
        return hasConditionalTest(code) ? Optional.empty() : framework.read(code);
    }

    /** Only a compiler can decide whether such a test is there. */
    private static boolean hasConditionalTest(String code) {
        return Splitter.onPattern("#\\s*+if")
                .splitToStream(code)
                .skip(1)
                .map(rest -> rest.split("#\\s*+endif", 2)[0])
                .anyMatch(Pattern.compile("TEST|SCENARIO|void test").asPredicate());
    }

    @Override
    public Optional<Catalogue> listByReading() {
        List<DescribedTest> tests = new ArrayList<>();
        for (String entry : entries) {
            Optional<List<DescribedTest>> own = read(entry);
            if (own.isEmpty()) {
                return Optional.empty();
            }
            own.get().forEach(test -> tests.add(inFile(entry, test)));
        }
        return Optional.of(new Catalogue(tests, List.of(), ""));
    }

    @Override
    public Map<String, UnitRun> run(List<String> ids, Layout layout, Limits limits, Consumer<Suspicion> suspicions) {
        TestPrograms programs = programs(layout, suspicions);
        Map<String, UnitRun> runs = new HashMap<>();
        ids.stream()
                .collect(groupingBy(id -> id.substring(0, id.indexOf(BETWEEN))))
                .forEach((entry, wanted) -> {
                    TestPrograms.Built built = programs.build(entry);
                    Path folder = built.folder();
                    List<String> own = Lists.transform(wanted, id -> id.substring(entry.length() + BETWEEN.length()));
                    Map<String, UnitRun> raw = folder == null
                            ? Maps.toMap(
                                    own,
                                    id -> UnitRun.unrun(
                                            UnitRun.Kind.MISMATCHED,
                                            Verdict.WA,
                                            built.gaps().get(0)))
                            : processes(built, folder, layout, limits).run(own);
                    raw.forEach((id, run) -> runs.put(entry + BETWEEN + id, explained(run, built)));
                });
        return runs;
    }

    /** Students may read a mismatch's message even for a secret test. So it is one only in words that were known before the run. */
    private UnitRun explained(UnitRun run, TestPrograms.Built built) {
        String said = run.ruling().message();
        if (run.kind() == UnitRun.Kind.MISMATCHED) {
            return run.saying(built.gaps().contains(said) ? run.kind() : UnitRun.Kind.PLAIN, said, built.errors());
        }
        if (run.kind() == UnitRun.Kind.ABSENT && !built.gaps().isEmpty()) {
            return run.saying(UnitRun.Kind.MISMATCHED, built.gaps().get(0), built.errors());
        }
        return run.passed() ? run : run.saying(run.kind(), framework.message(said), run.errors());
    }

    @Override
    public List<String> misfits(Layout layout, Limits limits) {
        TestPrograms programs = programs(layout, any -> {});
        return entries.stream()
                .flatMap(entry -> programs.build(entry).gaps().stream())
                .distinct()
                .limit(10)
                .toList();
    }
}

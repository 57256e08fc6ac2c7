package gavel.internal.languages.python.unit;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.judge.unit.World;
import gavel.internal.languages.command.Sources;
import gavel.internal.languages.overlay.Host;
import gavel.internal.languages.overlay.LaidTests;
import gavel.internal.languages.overlay.Layout;
import gavel.internal.languages.overlay.PartNote;
import gavel.internal.languages.overlay.PartPlace;
import gavel.internal.languages.overlay.TestProcesses;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Verdict;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs one dataset's Python tests on any files. The scripts beside this class are the runner. */
final class PythonTests implements LaidTests {
    private static final String BUNDLE = "bundle";
    private static final String FAULT = "fault";
    private static final String BOOT = "boot.py";

    private final String framework;
    private final World part;
    private final Host host;
    private final Interpreter python;
    private final SortedMap<String, ByteSource> tests;
    private final List<String> entries;
    private final List<String> workFolders;
    private final List<String> libraries;
    private final List<String> arguments = new ArrayList<>();
    private final boolean processes;
    private final Supplier<Bundled> usual;

    /** {@code fault} says why the tests do not compile; it is mostly empty. */
    private record Bundled(ByteSource bytes, String fault) {}

    PythonTests(String framework, World part, Host host) {
        this.framework = framework;
        this.part = part;
        this.host = host;
        python = new Interpreter(host);
        tests = part.files(PartPlace.TESTS);
        entries = part.read(PartNote.ENTRIES);
        workFolders = part.read(PartNote.WORK).stream()
                .map(Sources::folderOf)
                .distinct()
                .toList();
        libraries = part.read(PartNote.LIBRARIES);
        processes = part.has(PartNote.PROCESSES);
        arguments.add(Boolean.toString(processes));
        arguments.addAll(part.read(PartNote.SETTINGS));
        usual = Suppliers.memoize(() -> bundled(tests));
    }

    private Bundled bundled(SortedMap<String, ByteSource> sources) {
        Key key = python.key(
                new Key().with(Key.of("python tests", framework, entries)).withFiles(sources));
        Path entry = host.machine().cache().get("program", key.done(), draft -> {
            SortedMap<String, ByteSource> files = Interpreter.scripts(
                    "bundle.py",
                    "line.py",
                    "work.py",
                    "guard.py",
                    "gaps.py",
                    "gradescope.py",
                    "by_" + framework + ".py",
                    "main.py");
            sources.forEach((path, file) -> files.put("tests/" + path, file));
            List<String> words =
                    new ArrayList<>(List.of(framework, Command.path(Program.MOUNT), Command.RESULTS + "/" + BUNDLE));
            words.addAll(entries);
            try (Facts facts = python.run(files, "bundle.py", words)) {
                boolean isSourcesFault = facts.errors().contains(" does not compile: ");
                if (!facts.succeeded() && !isSourcesFault) {
                    throw new JudgeFailure((facts.errors().contains("No module named '_pytest'")
                                    ? "pytest is not installed here. Install it (sudo apt-get install python3-pytest). "
                                    : "Python could not prepare the tests. ")
                            + Excerpt.ends(facts.errors(), 500));
                }
                Scratch.copy(draft, facts.results());
                Files.writeString(
                        draft.resolve(FAULT),
                        facts.succeeded() ? "" : facts.errors().strip());
            }
        });
        String fault = Contents.text(MoreFiles.asByteSource(entry.resolve(FAULT)), 1 << 12);
        return new Bundled(
                fault.isEmpty()
                        ? ByteSource.wrap(Contents.read(MoreFiles.asByteSource(entry.resolve(BUNDLE))))
                        : ByteSource.empty(),
                fault);
    }

    private Bundled bundled(Layout layout) {
        return Collections.disjoint(layout.files().keySet(), tests.keySet())
                ? usual.get()
                : bundled(layout.instead(tests));
    }

    private TestProcesses processes(Bundled bundle, Layout layout, Limits limits, Consumer<Suspicion> suspicions) {
        List<String> own =
                layout.own().stream().filter(path -> !tests.containsKey(path)).toList();
        return new TestProcesses(
                framework,
                host.machine(),
                python.command(python.staged(Interpreter.scripts(BOOT)), BOOT, arguments, processes)
                        .in(host.work(part, layout)),
                wire -> wire.write(bundle.bytes.read())
                        .write(own)
                        .write(workFolders)
                        .write(libraries),
                limits,
                suspicions,
                (run, errors) -> run);
    }

    @Override
    public Catalogue list(Layout layout, Limits limits) {
        Bundled bundle = bundled(layout);
        return bundle.fault.isEmpty()
                ? processes(bundle, layout, limits, any -> {}).list()
                : Catalogue.blocked(bundle.fault);
    }

    @Override
    public Map<String, UnitRun> run(List<String> ids, Layout layout, Limits limits, Consumer<Suspicion> suspicions) {
        Bundled bundle = bundled(layout);
        return bundle.fault.isEmpty()
                ? processes(bundle, layout, limits, suspicions).run(ids)
                : Maps.toMap(ids, id -> UnitRun.unrun(UnitRun.Kind.PLAIN, Verdict.WA, bundle.fault));
    }

    @Override
    public List<String> misfits(Layout layout, Limits limits) {
        return processes(usual.get(), layout, limits, any -> {}).faults();
    }
}

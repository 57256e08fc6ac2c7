package gavel.internal.languages.shell;

import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.unit.DescribedTest;
import gavel.internal.judge.unit.UnitRepeats;
import gavel.internal.judge.unit.UnitResults;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.judge.unit.World;
import gavel.internal.languages.overlay.Host;
import gavel.internal.languages.overlay.LaidTests;
import gavel.internal.languages.overlay.Layout;
import gavel.internal.languages.overlay.PartNote;
import gavel.internal.problem.UnitTests;
import gavel.internal.program.Limits;
import gavel.internal.run.Ruling;
import gavel.internal.run.Run;
import gavel.internal.run.Verdict;
import gavel.internal.sandbox.Command;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs one dataset's command on any files. */
final class CommandTests implements LaidTests {
    /** As the report's name, it stands for what the command prints. */
    private static final String PRINTED = "stdout";

    /** A report that was there before does not count. The pattern in $2 may fit several. */
    private static final String WITH_REPORT = """
            IFS=
            rm -f -- $2
            "$0" -c "$1"
            status=$?
            count=1000
            for file in $2; do [ -f "$file" ] && cp -- "$file" "$3/$((count += 1))"; done
            exit $status
            """;

    /** The rows by their ids, and how the command itself ended. {@code fault} says why there are none. */
    private record Outcome(Map<String, Reports.Row> rows, UnitRun whole, String fault) {}

    private final UnitTests.Script script;
    private final World part;
    private final Host host;
    private final Shell shell;

    CommandTests(UnitTests.Script script, World part, Host host) {
        this.script = script;
        this.part = part;
        this.host = host;
        shell = new Shell(host);
    }

    @Override
    public boolean mayCheckStyle() {
        return script.report().isEmpty();
    }

    private Outcome outcome(Layout layout, Limits limits, boolean repeated) {
        boolean hasFile = !script.report().isEmpty() && !script.report().equals(PRINTED);
        try (Run run = shell.run(
                hasFile ? WITH_REPORT : script.command(),
                hasFile ? List.of(script.command(), script.report(), Command.RESULTS) : List.of(),
                host.work(part, layout),
                ByteSource.empty(),
                limits,
                repeated)) {
            UnitRun whole = Shell.outcome(run, limits, layout, () -> Ruling.ACCEPTED);
            Collection<ByteSource> reports = hasFile
                    ? new TreeMap<>(run.facts().results()).values()
                    : script.report().isEmpty() ? List.of() : List.of(run.output());
            Map<String, Reports.Row> rows = new LinkedHashMap<>();
            try {
                reports.stream()
                        .flatMap(report -> Reports.read(report).stream())
                        .forEach(row -> {
                            String id = row.test().id();
                            for (int count = 2; rows.containsKey(id) && rows.size() <= DescribedTest.MOST; count++) {
                                id = row.test().id() + " #" + count;
                            }
                            rows.putIfAbsent(id, row);
                        });
            } catch (IllegalArgumentException e) {
                return new Outcome(Map.of(), whole, script.report() + " cannot be read: " + e.getMessage());
            }
            return new Outcome(rows, whole, rows.isEmpty() ? "there is no test in " + script.report() : "");
        }
    }

    @Override
    public Catalogue list(Layout layout, Limits limits) {
        if (script.report().isEmpty()) {
            return new Catalogue(
                    List.of(DescribedTest.named("command", Excerpt.line(script.command(), 80))), List.of(), "");
        }
        Outcome outcome = outcome(layout, limits, true);
        Verdict verdict = outcome.whole.ruling().verdict();
        // A command that was stopped may have reported only some of its tests.
        if (outcome.rows.isEmpty() || (verdict != Verdict.AC && verdict != Verdict.WA)) {
            return Catalogue.blocked(outcome.fault + "; the command "
                    + (verdict == Verdict.AC
                            ? "ended well"
                            : outcome.whole.ruling().message()));
        }
        List<DescribedTest> tests = new ArrayList<>();
        outcome.rows.forEach((id, row) -> {
            DescribedTest test = row.test();
            tests.add(new DescribedTest(
                    id, test.name(), test.plainName(), test.callings(), test.points(), test.visibility()));
        });
        return new Catalogue(tests, List.of(), "");
    }

    @Override
    public Map<String, UnitRun> run(List<String> ids, Layout layout, Limits limits, Consumer<Suspicion> suspicions) {
        return UnitRepeats.run(ids, host.machine().sandbox(), (wanted, repeated) -> {
            Outcome outcome = outcome(layout, limits, repeated);
            Set<String> listed = Set.copyOf(part.read(PartNote.LISTED));
            outcome.rows.keySet().stream()
                    .filter(id -> !listed.isEmpty()
                            && !listed.contains(id.replaceAll("\\R", " "))
                            && !part.has(PartNote.SOLVED))
                    .limit(1)
                    .forEach(id -> suspicions.accept(new Suspicion(
                            "",
                            "The report has a test that your own code did not come to: " + Excerpt.line(id, 100)
                                    + ". Name a solution as the \"reference\" in gavel.yaml")));
            return Maps.toMap(
                    wanted, id -> script.report().isEmpty() ? outcome.whole : runOf(outcome.rows.get(id), outcome));
        });
    }

    private static UnitRun runOf(Reports.@Nullable Row row, Outcome outcome) {
        UnitRun whole = outcome.whole;
        if (row == null) {
            return whole.passed()
                    ? UnitRun.unrun(
                            UnitRun.Kind.ABSENT,
                            Verdict.WA,
                            outcome.fault.isEmpty() ? "the report does not have this test" : outcome.fault)
                    : whole;
        }
        Ruling ruling = switch (row.outcome()) {
            case PASSED -> UnitResults.earning(row.share(), row.message());
            case THREW -> new Ruling(Verdict.RTE, row.message());
            case FAILED -> new Ruling(Verdict.WA, row.message().isEmpty() ? "it failed" : row.message());
            case SKIPPED -> new Ruling(Verdict.WA, ("it was skipped " + row.message()).strip());
        };
        UnitRun.Kind kind = row.outcome() == Reports.Outcome.SKIPPED
                ? UnitRun.Kind.ABORTED
                : whole.kind() == UnitRun.Kind.MISMATCHED ? UnitRun.Kind.PLAIN : whole.kind();
        return new UnitRun(
                kind,
                ruling,
                whole.cpu(),
                whole.memory(),
                row.details(),
                whole.repeated(),
                ruling.accepted() ? null : whole.doubt());
    }
}

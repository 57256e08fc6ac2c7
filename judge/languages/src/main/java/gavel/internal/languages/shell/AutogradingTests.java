package gavel.internal.languages.shell;

import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.unit.DescribedTest;
import gavel.internal.judge.unit.UnitRepeats;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.judge.unit.World;
import gavel.internal.languages.overlay.Host;
import gavel.internal.languages.overlay.LaidTests;
import gavel.internal.languages.overlay.Layout;
import gavel.internal.program.Limits;
import gavel.internal.run.Ruling;
import gavel.internal.run.Run;
import gavel.internal.run.Verdict;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.WorkFolder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the steps of an {@code autograding.json} on any files. Each has a sandbox and limits of its own, and finds the folder as the
 * last one left it.
 */
final class AutogradingTests implements LaidTests {
    private static final String STATE = "state";
    private static final int LONGEST_OUTPUT = 1 << 22;

    /** The arguments are the set-up, the command, its input, whether a folder comes on standard input, and where to leave the folder. */
    private static final String STEP = """
            [ -z "$4" ] || tar -xpf - --no-overwrite-dir
            "$0" -c "$1" </dev/null >&2 && { printf %s "$3" 2>/dev/null | "$0" -c "$2"; }
            status=$?
            [ -z "$5" ] || tar -cf "$5" . 2>/dev/null
            exit $status
            """;

    private final List<Autograding.Step> steps;
    private final World part;
    private final Host host;
    private final Shell shell;

    AutogradingTests(List<Autograding.Step> steps, World part, Host host) {
        this.steps = steps;
        this.part = part;
        this.host = host;
        shell = new Shell(host);
    }

    @Override
    public boolean mayCheckStyle() {
        return true;
    }

    @Override
    public Catalogue list(Layout layout, Limits limits) {
        List<DescribedTest> tests = new ArrayList<>();
        steps.forEach(step -> tests.add(new DescribedTest(
                Integer.toString(tests.size()), step.name(), step.name(), List.of(), step.points(), "")));
        return new Catalogue(tests, List.of(), "");
    }

    @Override
    public Map<String, UnitRun> run(List<String> ids, Layout layout, Limits limits, Consumer<Suspicion> suspicions) {
        return UnitRepeats.run(ids, host.machine().sandbox(), (wanted, repeated) -> {
            int last = wanted.stream().mapToInt(Integer::parseInt).max().orElse(-1);
            Map<String, UnitRun> runs = new HashMap<>();
            Run latest = null;
            try {
                for (int i = 0; i <= last; i++) {
                    Run run = run(steps.get(i), latest, i < last, layout, limits, repeated);
                    Autograding.Step step = steps.get(i);
                    runs.put(Integer.toString(i), Shell.outcome(run, limits, layout, () -> compared(step, run)));
                    // A step that was stopped leaves the folder as it found it.
                    boolean leftFolder =
                            run.choseItsStatus() && run.facts().results().containsKey(STATE);
                    Optional.ofNullable(leftFolder ? latest : run).ifPresent(Run::close);
                    latest = leftFolder ? run : latest;
                }
            } finally {
                Optional.ofNullable(latest).ifPresent(Run::close);
            }
            return Maps.filterKeys(runs, wanted::contains);
        });
    }

    private Run run(
            Autograding.Step step,
            @Nullable Run before,
            boolean hasNext,
            Layout layout,
            Limits limits,
            boolean repeated) {
        return shell.run(
                STEP,
                List.of(
                        step.setup(),
                        step.run(),
                        step.input(),
                        before == null ? "" : "yes",
                        hasNext ? Command.RESULTS + "/" + STATE : ""),
                before == null ? host.work(part, layout) : WorkFolder.EMPTY,
                before == null ? ByteSource.empty() : before.facts().results().getOrDefault(STATE, ByteSource.empty()),
                limits,
                repeated);
    }

    /** As GitHub Classroom does, it compares without the white space at the ends, and only where the step has an input or an output. */
    private static Ruling compared(Autograding.Step step, Run run) {
        if (step.output().isEmpty() && step.input().isEmpty()) {
            return Ruling.ACCEPTED;
        }
        String expected = step.output().replace("\r\n", "\n").strip();
        String printed = Contents.text(run.output(), LONGEST_OUTPUT)
                .replace("\r\n", "\n")
                .strip();
        boolean fits = switch (step.comparison()) {
            case "exact" -> printed.equals(expected);
            case "regex" ->
                com.google.re2j.Pattern.compile(step.output()).matcher(printed).find();
            default -> printed.contains(expected);
        };
        return fits
                ? Ruling.ACCEPTED
                : new Ruling(
                        Verdict.WA,
                        "expected \"" + Excerpt.block(expected, 400) + "\", got \"" + Excerpt.block(printed, 400)
                                + "\"");
    }
}

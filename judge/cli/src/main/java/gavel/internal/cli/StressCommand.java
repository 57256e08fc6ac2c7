package gavel.internal.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import gavel.internal.base.event.Event;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.json.Json;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Seconds;
import gavel.internal.engine.Engine;
import gavel.internal.inside.format.DrawSettings;
import gavel.internal.judge.Compilation;
import gavel.internal.problem.Problem;
import gavel.internal.problem.SavedTests;
import gavel.internal.problem.catalogue.Problems;
import gavel.internal.run.Verdict;
import gavel.internal.stress.Stress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "stress",
        description = "Find an input on which a solution fails, and shrink it.",
        customSynopsis = {
            "gavel stress [OPTIONS] PROBLEM SUBMISSION",
            "       gavel stress [OPTIONS] --generator GEN --against BRUTE SUBMISSION"
        })
final class StressCommand implements Callable<Integer> {
    private final Shell shell;
    private final AtomicBoolean printed = new AtomicBoolean();

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Parameters(
            arity = "1..2",
            paramLabel = "[PROBLEM] SUBMISSION",
            hideParamSyntax = true,
            description = "A problem, and the solution to test.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = "--against",
            paramLabel = "PROGRAM",
            description = "The oracle, in place of the reference. \"brute\" is the problem's brute force.")
    private @Nullable Path against;

    @Option(
            names = "--generator",
            paramLabel = "GEN",
            description = "A program that prints an input for the seed in its argument.")
    private @Nullable Path generator;

    @Option(names = "--draw", paramLabel = "SETTINGS", description = "Narrow the inputs, as in \"N=1..6 T=1\".")
    private String settings = "";

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed finds the same input. Default: a random one.")
    private long seed = ThreadLocalRandom.current().nextInt(1_000_000);

    @Option(names = "--seconds", paramLabel = "S", description = "How long to search. Default: 30.")
    private double seconds = (double) Stress.USUAL_SEARCH_TIME.toSeconds();

    @Option(names = "--shrink-seconds", paramLabel = "S", description = "The most time for shrinking. Default: 20.")
    private double shrinkSeconds = (double) Stress.USUAL_SHRINK_TIME.toSeconds();

    @Option(names = "--save", description = "Add the input to the problem as a permanent test.")
    private boolean save;

    @Mixin
    private JudgingOptions judging = new JudgingOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Mixin
    private MachineOptions machine = new MachineOptions();

    StressCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() {
        Problem problem = judging.overrides(false).applyTo(problem());
        Duration shrinkTime = JudgingOptions.seconds("--shrink-seconds", shrinkSeconds);
        Stress.Plan plan = new Stress.Plan(
                problem.widest(),
                oracle(problem),
                generator,
                checkedSettings(),
                seed,
                JudgingOptions.seconds("--seconds", seconds),
                Long.MAX_VALUE);
        if (save && problem.authoring().reference() == null) {
            throw new Mistake("--save needs a problem with a gavel.yaml and a reference. Make one with gavel new.");
        }
        Engine engine = machine.open(shell);
        Compilation compilation = engine.judge().compile(problem, Path.of(arguments.get(arguments.size() - 1)));
        if (compilation instanceof Compilation.Failed failed) {
            json.print(
                    shell,
                    () -> Json.object(
                            "version",
                            1,
                            "found",
                            false,
                            "inputsTried",
                            0,
                            "seconds",
                            0,
                            "seed",
                            seed,
                            "verdict",
                            failed.why().verdict(),
                            "message",
                            failed.why().message()),
                    () -> Table.paint(failed.why().verdict().name(), shell.colour()) + "  "
                            + failed.why().message());
            return failed.why().verdict() == Verdict.CE ? Main.REJECTED : Main.FAILURE;
        }
        Stress stress = engine.stressTester()
                .open(
                        shell.open(engine, problem),
                        ((Compilation.Ready) compilation).built().program(),
                        plan);
        shell.onClose(stress::close);
        shell.onInterrupt(() -> print(stress.soFar()));
        Stress.Summary report = stress.run(shrinkTime);
        print(report);
        if (save && report.found()) {
            shell.tell(new Event.Step("Saved as "
                    + SavedTests.add(
                            problem,
                            plan.dataset(),
                            report.find().orElseThrow().outcome().input())));
        }
        if (report.tried() == 0 && report.find().isEmpty()) {
            throw new Mistake(
                    "No input was tried: the oracle solved none in time, or the format drew none. Narrow them with --draw, or raise --seconds.");
        }
        return report.found() ? Main.REJECTED : report.find().isPresent() ? Main.MISTAKE : Main.WELL;
    }

    private Problem problem() {
        if (arguments.size() == 1 && (generator == null || against == null)) {
            throw new Mistake(
                    "Name a problem and a submission, or give both --generator and --against. See gavel stress --help.");
        }
        return arguments.size() == 2 ? shell.read(arguments.get(0)) : Problems.bare("stress", Path.of("."), List.of());
    }

    private @Nullable Path oracle(Problem problem) {
        boolean named = against != null && against.toString().equals("brute") && !Files.exists(against);
        return named && problem.authoring().brute() != null
                ? problem.authoring().brute()
                : against;
    }

    private String checkedSettings() {
        try {
            DrawSettings unused = new DrawSettings(settings);
            return settings;
        } catch (IllegalArgumentException e) {
            throw new Mistake("--draw: " + e.getMessage());
        }
    }

    private void print(Stress.Summary report) {
        if (!printed.getAndSet(true)) {
            json.print(shell, report::json, () -> text(report));
        }
    }

    private String text(Stress.Summary report) {
        String effort = Excerpt.count(report.tried(), "input") + " in " + Seconds.measured(report.time())
                + (report.skipped() > 0
                        ? ", and " + report.skipped() + " skipped that the oracle could not solve in time"
                        : "");
        return report.find()
                .map(find -> new CounterexampleView(find, shell.colour()) + "\n" + effort + ". To repeat: "
                        + repeatCommand())
                .orElse("No failure: " + effort + " (seed " + seed + ").");
    }

    private String repeatCommand() {
        CommandLine.ParseResult parsed = requireNonNull(spec).commandLine().getParseResult();
        String typed = parsed.originalArgs().stream()
                .filter(word -> !word.equals("--save"))
                .map(Shell::quoted)
                .collect(joining(" "));
        return "gavel " + typed + (parsed.hasMatchedOption("--seed") ? "" : " --seed " + seed);
    }
}

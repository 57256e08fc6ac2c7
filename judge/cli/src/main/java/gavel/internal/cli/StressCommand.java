package gavel.internal.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.util.concurrent.Uninterruptibles;
import gavel.api.Gavel;
import gavel.api.StressCancelledException;
import gavel.api.StressOptions;
import gavel.api.StressResult;
import gavel.api.Verdict;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Seconds;
import gavel.internal.stress.Stress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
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
            "       gavel stress [OPTIONS] --generator GEN --against BRUTE SUBMISSION",
            "       gavel stress [OPTIONS] --generator GEN --interactor PROGRAM SUBMISSION"
        })
final class StressCommand implements Callable<Integer> {
    private final Shell shell;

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
            description =
                    "A program that prints an input, as in \"gen.py 10\". The seed is its last argument, or stands for {seed}. \"own\" is the problem's.")
    private @Nullable String generator;

    @Option(
            names = "--interactor",
            paramLabel = "PROGRAM",
            description = "Without a problem: the program that the submission talks with.")
    private @Nullable Path interactor;

    @Option(
            names = "--sanitize",
            description = "Also run C or C++ under the address and undefined-behaviour sanitizers.")
    private boolean sanitize;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the failing input to this file.")
    private @Nullable Path out;

    @Option(names = "--draw", paramLabel = "SETTINGS", description = "Narrow the inputs, as in \"N=1..6 T=1\".")
    private String settings = "";

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed finds the same input. Default: a random one.")
    private @Nullable Long seed;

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
        if (arguments.size() > 2) {
            throw new Mistake("stress takes a problem and one submission, but got " + Excerpt.names(arguments)
                    + ". Name the right program with --against.");
        }
        Optional<GeneratorArgument> inputs = Optional.ofNullable(generator).map(GeneratorArgument::parse);
        Optional<Path> named = inputs.map(GeneratorArgument::program);
        if (arguments.size() == 1 && (named.isEmpty() || (against == null && interactor == null))) {
            throw new Mistake("Name a problem and a submission, or give both --generator and "
                    + (interactor == null ? "--against" : "--interactor") + ". See gavel stress --help.");
        }
        if (arguments.size() == 2 && interactor != null) {
            throw new Mistake(
                    "--interactor is for use without a problem. Leave the problem out, or add \"interactor:\" to its gavel.yaml.");
        }
        StressOptions options = options();
        inputs.ifPresent(it -> it.setOn(options));
        Path problem = arguments.size() == 2 ? shell.problems().locate(arguments.get(0)) : null;
        Path submission = Path.of(arguments.get(arguments.size() - 1));
        Gavel library = machine.library(shell);
        Thread searching = Thread.currentThread();
        CountDownLatch printed = new CountDownLatch(1);

        shell.onInterrupt(() -> {
            searching.interrupt();
            boolean unused = Uninterruptibles.awaitUninterruptibly(printed, Duration.ofSeconds(5));
        });
        try {
            if (problem != null) {
                return report(library.stress(problem, submission, options));
            }
            return report(
                    interactor == null
                            ? library.compare(submission, requireNonNull(against), named.orElseThrow(), options)
                            : library.interact(submission, interactor, named.orElseThrow(), options));
        } catch (StressCancelledException e) {
            json.print(shell, e.soFar().json(), () -> text(e.soFar()));
            return Main.FAILURE;
        } finally {
            printed.countDown();
        }
    }

    private StressOptions options() {
        StressOptions options = judging.on(new StressOptions())
                .searchTime(JudgingOptions.seconds("--seconds", seconds))
                .shrinkTime(JudgingOptions.seconds("--shrink-seconds", shrinkSeconds))
                .save(save)
                .sanitize(sanitize);
        Optional.ofNullable(against).ifPresent(options::against);
        if (against != null && against.toString().equals("brute") && !Files.exists(against)) {
            options.againstBrute();
        }
        Optional.ofNullable(out).ifPresent(options::out);
        Optional.ofNullable(seed).ifPresent(options::seed);
        try {
            return options.draw(settings);
        } catch (IllegalArgumentException e) {
            throw new Mistake("--draw: " + e.getMessage());
        }
    }

    private int report(StressResult result) {
        // No search took place.
        if (result.time().isZero()) {
            json.print(
                    shell,
                    result.json(),
                    () -> Table.paint(result.verdict().name(), shell.colour()) + "  " + result.message());
            return result.verdict() == Verdict.CE ? Main.REJECTED : Main.FAILURE;
        }
        json.print(shell, result.json(), () -> text(result));
        if (result.verdict() == Verdict.JE && result.counterexample().isEmpty()) {
            throw new Mistake(result.message());
        }
        return result.verdict() == Verdict.AC
                ? Main.WELL
                : result.verdict() == Verdict.JE ? Main.MISTAKE : Main.REJECTED;
    }

    private String text(StressResult result) {
        String effort = Excerpt.count(result.inputsTried(), "input") + " in " + Seconds.measured(result.time())
                + (result.inputsSkipped() > 0
                        ? ", and " + result.inputsSkipped() + " skipped that the oracle could not solve in time"
                        : "");
        return result.counterexample()
                .map(found -> new CounterexampleView(found, shell.colour()) + "\n" + effort + ". To repeat: "
                        + repeatCommand(result.seed()))
                .orElse(CounterexampleView.notes(result.notes()) + "No failure: " + effort + " (seed " + result.seed()
                        + ").");
    }

    private String repeatCommand(long used) {
        CommandLine.ParseResult parsed = requireNonNull(spec).commandLine().getParseResult();
        String typed = parsed.originalArgs().stream()
                .filter(word -> !word.equals("--save"))
                .map(Shell::quoted)
                .collect(joining(" "));
        return "gavel " + typed + (seed == null ? " --seed " + used : "");
    }
}

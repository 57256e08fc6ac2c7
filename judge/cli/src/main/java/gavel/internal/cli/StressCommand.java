package gavel.internal.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.util.concurrent.Uninterruptibles;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Seconds;
import gavel.internal.inside.format.DrawSettings;
import gavel.internal.problem.Overrides;
import gavel.internal.run.Verdict;
import gavel.internal.service.GavelService;
import gavel.internal.service.StressReport;
import gavel.internal.service.StressRequest;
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
    private final CommandContext context;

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

    StressCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        if (arguments.size() > 2) {
            throw new UserError("stress takes a problem and one submission, but got " + Excerpt.names(arguments)
                    + ". Name the right program with --against.");
        }
        Optional<GeneratorArgument> inputs = Optional.ofNullable(generator).map(GeneratorArgument::parse);
        Optional<Path> named = inputs.map(GeneratorArgument::program);
        if (arguments.size() == 1 && (named.isEmpty() || (against == null && interactor == null))) {
            throw new UserError("Name a problem and a submission, or give both --generator and "
                    + (interactor == null ? "--against" : "--interactor") + ". See gavel stress --help.");
        }
        if (arguments.size() == 2 && interactor != null) {
            throw new UserError(
                    "--interactor is for use without a problem. Leave the problem out, or add \"interactor:\" to its gavel.yaml.");
        }
        StressRequest request = request(inputs);
        GavelService service = machine.service(context);
        Thread searching = Thread.currentThread();
        CountDownLatch printed = new CountDownLatch(1);

        context.onInterrupt(() -> {
            searching.interrupt();
            boolean unused = Uninterruptibles.awaitUninterruptibly(printed, Duration.ofSeconds(5));
        });
        try {
            return report(service.stress(request));
        } finally {
            printed.countDown();
        }
    }

    private StressRequest request(Optional<GeneratorArgument> inputs) {
        Overrides overrides = judging.overrides(false);
        Duration searchTime = JudgingOptions.seconds("--seconds", seconds);
        Duration shrinkTime = JudgingOptions.seconds("--shrink-seconds", shrinkSeconds);
        DrawSettings unused = JudgingOptions.parse("--draw", settings, DrawSettings::new);
        return new StressRequest(
                arguments.size() == 2 ? context.locate(arguments.get(0)) : null,
                Path.of(arguments.get(arguments.size() - 1)),
                overrides,
                interactor,
                against,
                against != null && against.toString().equals("brute") && !Files.exists(against),
                inputs.map(GeneratorArgument::program).orElse(null),
                inputs.isPresent() && inputs.get().program() == null,
                inputs.map(GeneratorArgument::args).orElse(List.of()),
                settings,
                requireNonNullElse(seed, StressRequest.randomSeed()),
                searchTime,
                shrinkTime,
                sanitize,
                out,
                save);
    }

    private int report(StressReport report) {
        json.print(
                context,
                report::json,
                () -> report.built()
                        ? text(report.search())
                        : CounterexampleView.headline(report.verdict(), report.message(), context.colour()));
        if (report.cancelled() || !report.built()) {
            return !report.built() && report.verdict() == Verdict.CE ? Main.REJECTED : Main.FAILURE;
        }
        if (report.verdict() == Verdict.JE && report.search().find().isEmpty()) {
            throw new UserError(report.message());
        }
        return switch (report.verdict()) {
            case AC -> Main.WELL;
            case JE -> Main.MISTAKE;
            default -> Main.REJECTED;
        };
    }

    private String text(Stress.Summary search) {
        String effort = Excerpt.count(search.tried(), "input") + " in " + Seconds.measured(search.time())
                + (search.skipped() > 0
                        ? ", and " + search.skipped() + " skipped that the oracle could not solve in time"
                        : "");
        return search.find()
                .map(found -> new CounterexampleView(found, context.colour()) + "\n" + effort + ". To repeat: "
                        + repeatCommand(search.seed()))
                .orElse(CounterexampleView.notes(search.notes()) + "No failure: " + effort + " (seed " + search.seed()
                        + ").");
    }

    private String repeatCommand(long used) {
        CommandLine.ParseResult parsed = requireNonNull(spec).commandLine().getParseResult();
        String typed = parsed.originalArgs().stream()
                .filter(word -> !word.equals("--save"))
                .map(CommandContext::quoted)
                .collect(joining(" "));
        return "gavel " + typed + (seed == null ? " --seed " + used : "");
    }
}

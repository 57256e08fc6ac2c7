package gavel.internal.judge.data;

import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.base.unit.Size;
import gavel.internal.judge.tools.FormatTool;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Problem;
import gavel.internal.problem.TestSpec;
import gavel.internal.program.InsideJar;
import gavel.internal.program.Limits;
import gavel.internal.program.build.Role;
import gavel.internal.run.Ruling;
import gavel.internal.run.Run;
import gavel.internal.run.Verdict;
import gavel.internal.run.Verdicts;
import gavel.internal.sandbox.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Prepares a problem's tests. Each step is cached under just what it depends on, so only what is stale is made again. */
public final class TestData {
    public static final long DEFAULT_SEED = 0;

    private final ProblemPrograms programs;
    private final Cache cache;
    private final InsideJar inside;
    private final ThreadPool threads;
    private final Consumer<Event> events;
    private final Problem problem;
    private final long seed;
    private final AtomicBoolean announced = new AtomicBoolean();
    private final AtomicInteger made = new AtomicInteger();

    public TestData(
            ProblemPrograms programs,
            long seed,
            Cache cache,
            InsideJar inside,
            ThreadPool threads,
            Consumer<Event> events) {
        this.programs = programs;
        this.seed = seed;
        this.cache = cache;
        this.inside = inside;
        this.threads = threads;
        this.events = events;
        problem = programs.problem();
    }

    public Problem problem() {
        return problem;
    }

    public Suite prepare() {
        List<ThreadPool.Task<TestCase>> tasks = new ArrayList<>();
        List<Dataset> datasets = Stream.concat(
                        Stream.of(problem.samples()), threads.map(problem.datasets(), this::listed).stream())
                .toList();
        datasets.forEach(dataset ->
                dataset.tests().forEach(spec -> tasks.add(threads.start(() -> test(dataset, spec)))));
        try {
            Iterator<ThreadPool.Task<TestCase>> next = tasks.iterator();
            List<TestSet> sets = datasets.stream()
                    .map(dataset -> new TestSet(
                            dataset,
                            dataset.tests().stream()
                                    .map(spec -> next.next().result())
                                    .toList()))
                    .toList();
            return new Suite(programs, seed, sets.get(0), sets.subList(1, sets.size()));
        } finally {
            tasks.forEach(ThreadPool.Task::cancel);
        }
    }

    private Dataset listed(Dataset dataset) {
        return programs.units().has(dataset)
                ? programs.units().listed(dataset, source -> programs.program(source, Role.SOLUTION))
                : dataset;
    }

    /** How many inputs and answers had to be made, because the cache did not have them. */
    public int made() {
        return made.get();
    }

    private TestCase test(Dataset dataset, TestSpec spec) {
        if (spec instanceof TestSpec.Unit) {
            TestFile empty = TestFile.empty(cache);
            return new TestCase(spec, empty, empty, "");
        }
        TestFile input = input(dataset, spec);
        String bounds = programs.format()
                .map(format -> validate(format, dataset, spec, input))
                .orElse("");
        if (spec instanceof TestSpec.Packaged packaged) {
            return new TestCase(spec, input, TestFile.joined(packaged.answer(), cache), bounds);
        }
        Path given = spec instanceof TestSpec.Stored stored ? stored.answer() : null;
        return new TestCase(
                spec, input, given == null ? answer(dataset, spec, input) : TestFile.stored(given, cache), bounds);
    }

    private TestFile input(Dataset dataset, TestSpec spec) {
        if (spec instanceof TestSpec.Stored stored) {
            return stored.input() == null ? TestFile.empty(cache) : TestFile.stored(stored.input(), cache);
        }
        if (spec instanceof TestSpec.Packaged packaged) {
            return TestFile.joined(packaged.input(), cache);
        }
        String recipe = spec instanceof TestSpec.Generated generated
                ? Key.of(
                        programs.hash(generated.program()),
                        Key.of(generated.args().toArray()))
                : Key.of(
                        programs.hash(programs.format("drawing").source()),
                        dataset.name(),
                        ((TestSpec.Drawn) spec).settings());
        return TestFile.cached(cache, "input", Key.of(recipe, seedOf(dataset, spec), inside.hash()), file -> {
            announce("Generating", dataset, spec);
            try (Output output = generate(dataset, spec)) {
                output.copyTo(MoreFiles.asByteSink(file));
            }
        });
    }

    /** Depends on the test's name and not on its place, so adding a test changes no other. It fits any language's int. */
    private long seedOf(Dataset dataset, TestSpec spec) {
        return Long.parseLong(Key.of(seed, dataset.name(), spec.name()).substring(0, 8), 16) >> 1;
    }

    /** Makes the input of a test that is not stored, without the cache. */
    public Output generate(Dataset dataset, TestSpec spec) {
        if (spec instanceof TestSpec.Drawn drawn) {
            return Output.of(programs.format("drawing")
                    .draw(dataset.name(), drawn.settings(), seedOf(dataset, spec), spec.place()));
        }
        TestSpec.Generated generated = (TestSpec.Generated) spec;
        List<String> args = new ArrayList<>(generated.args());
        args.add(Long.toString(seedOf(dataset, spec)));
        return outputOf(
                generated.program(),
                programs.runHelper(generated.program(), args, ByteSource.empty()),
                Limits.OWN,
                spec);
    }

    private String validate(FormatTool format, Dataset dataset, TestSpec spec, TestFile input) {
        List<Dataset> candidates = dataset.isSample()
                ? com.google.common.collect.Lists.reverse(problem.datasets().stream()
                        .filter(other -> !programs.units().has(other))
                        .toList())
                : List.of(dataset);
        String key = Key.of(
                programs.hash(format.source()),
                input.hash(),
                candidates.stream().map(Dataset::name).toList(),
                inside.hash());
        Path entry = cache.get("valid", key, draft -> {
            String complaint = null;
            for (Dataset candidate : candidates) {
                FormatTool.Validation validation = format.validate(candidate.name(), input.content());
                if (validation.valid()) {
                    Files.writeString(draft.resolve("bounds"), validation.text());
                    return;
                }
                complaint = complaint == null ? validation.text() : complaint;
            }
            throw new Mistake(spec.place() + ": the input of " + dataset.name() + "/" + spec.name() + " is invalid at "
                    + complaint + ". Mend the test or the format.");
        });
        try {
            return Files.readString(entry.resolve("bounds"));
        } catch (IOException e) {
            throw new JudgeFailure("Reading the cache", e);
        }
    }

    private TestFile answer(Dataset dataset, TestSpec spec, TestFile input) {
        Path reference = requireNonNull(problem.authoring().reference());
        String key = Key.of(
                programs.hash(reference),
                input.hash(),
                programs.provisions().hash(),
                programs.provisions().hash(spec));
        return TestFile.cached(cache, "answer", key, file -> {
            announce("Solving", dataset, spec);
            Duration time = Collections.max(
                    List.of(Limits.OWN.time(), dataset.limits().time().multipliedBy(5)));
            Size memory = new Size(Math.max(
                    Limits.OWN.memory().bytes(), dataset.limits().memory().bytes()));
            Limits limits = Limits.OWN.withTime(time).withMemory(memory);
            try (Output output =
                    outputOf(reference, programs.runSolution(reference, spec, input.content(), limits), limits, spec)) {
                output.copyTo(MoreFiles.asByteSink(file));
            }
        });
    }

    private static Output outputOf(Path source, Run run, Limits limits, TestSpec spec) {
        // Any uncaught exception counts, even one in another thread: the output may be cut short.
        Ruling ruling =
                Verdicts.decide(run, limits, () -> run.crash() == null ? Ruling.ACCEPTED : new Ruling(Verdict.WA, ""));
        if (ruling.accepted() && run.facts().attempts().noOutputFile()) {
            ruling = new Ruling(Verdict.WA, "it did not write the file that \"output-file\" names");
        }
        if (ruling.accepted()) {
            return run.output();
        }
        run.close();
        String message = spec.place() + ": " + FileNames.of(source) + " failed on " + spec.name() + ": "
                + ruling.message() + ".";
        throw ruling.verdict() == Verdict.JE ? new JudgeFailure(message) : new Mistake(message + " Mend it.");
    }

    private void announce(String doing, Dataset dataset, TestSpec spec) {
        made.incrementAndGet();
        if (!announced.getAndSet(true)) {
            events.accept(new Event.Step("Generating the data of " + problem.name() + "; it is kept for next time"));
        }
        events.accept(new Event.Progress(doing + " " + dataset.name() + "/" + spec.name()));
    }
}

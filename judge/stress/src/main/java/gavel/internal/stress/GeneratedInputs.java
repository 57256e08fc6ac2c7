package gavel.internal.stress;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.io.ByteSource;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.TestRunner;
import gavel.internal.judge.TestRunners;
import gavel.internal.judge.tools.FormatTool;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.program.Limits;
import gavel.internal.program.Role;
import gavel.internal.run.Invocation;
import gavel.internal.run.Ruling;
import gavel.internal.sandbox.Output;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Inputs that programs print for the seed, then for the next number, and so on. Each generator has a lane. */
final class GeneratedInputs implements Inputs {
    private final ProblemPrograms programs;
    private final List<Generator> generators;
    private final Stress.Plan plan;
    private final Map<Path, TestRunner> running = new HashMap<>();
    private final Map<Path, GeneratorBatches> batches = new HashMap<>();

    GeneratedInputs(TestRunners runners, ProblemPrograms programs, List<Generator> generators, Stress.Plan plan) {
        this.programs = programs;
        this.generators = generators;
        this.plan = plan;
        generators.forEach(generator -> running.computeIfAbsent(
                generator.program(),
                source -> runners.open(
                        plan.generator() == null
                                ? programs.program(source, Role.HELPER)
                                : programs.programWithFilesBeside(source, Role.HELPER))));
        running.forEach((source, runner) ->
                GeneratorBatches.of(runners, programs, source, runner).ifPresent(quick -> batches.put(source, quick)));
    }

    @Override
    public List<Lane> lanes() {
        return IntStream.range(0, generators.size())
                .mapToObj(lane -> Lane.plain(lane, 1, 1))
                .toList();
    }

    /** Each is made when it is looked at, so that a slow or failing generator does not hold up those before it. */
    @Override
    public List<byte[]> draw(int lane, long first, int count) {
        Generator generator = generators.get(lane);
        List<Long> seeds = LongStream.range(first, first + count)
                .mapToObj(index -> plan.seed() + index)
                .toList();
        Map<Long, byte[]> ahead = new HashMap<>();
        return Lists.transform(seeds, seed -> {
            GeneratorBatches quick = batches.get(generator.program());
            if (quick != null && !ahead.containsKey(seed) && seeds.indexOf(seed) < count - 1) {
                List<Long> rest = seeds.subList(seeds.indexOf(seed), count);
                List<byte[]> printed = quick.run(Lists.transform(rest, generator::argsFor));
                IntStream.range(0, printed.size()).forEach(i -> ahead.put(rest.get(i), printed.get(i)));
            }
            byte[] printed = ahead.remove(seed);
            return checked(generator, seed, printed == null || printed.length == 0 ? run(generator, seed) : printed);
        });
    }

    private byte[] run(Generator generator, long seed) {
        Limits limits = Limits.OWN.withOutput(Limits.DEFAULT.output());
        try (TestRunner.Judged judged = requireNonNull(running.get(generator.program()))
                .run(
                        new Invocation(generator.argsFor(seed), List.of()),
                        ByteSource.empty(),
                        limits,
                        TestRunner.Warmth.SEARCHING,
                        any -> Ruling.ACCEPTED)) {
            Output output = judged.run().output();
            if (!judged.ruling().accepted() || output.size() == 0) {
                String what = judged.ruling().accepted()
                        ? "it printed nothing"
                        : judged.ruling().message();
                throw new UserError(generator.program() + " failed on " + call(generator, seed) + ": " + what
                        + ". It must print one input for the seed"
                        + (generator.args().isEmpty()
                                ? " in its first argument."
                                : ", which is its last argument unless " + Generator.SEED + " stands among them."));
            }
            return Contents.read(output);
        }
    }

    private byte[] checked(Generator generator, long seed, byte[] input) {
        Optional<FormatTool.Validation> invalid = programs.format()
                .map(format -> format.validate(plan.dataset().name(), ByteSource.wrap(input)))
                .filter(check -> !check.valid());
        if (invalid.isPresent() && !generator.ofTests()) {
            throw new UserError(generator.program() + " printed an invalid input for " + call(generator, seed) + ", at "
                    + invalid.get().text() + ". Mend it.");
        }
        return invalid.isPresent() ? new byte[0] : input;
    }

    private static String call(Generator generator, long seed) {
        return generator.args().isEmpty()
                ? "the seed " + seed
                : "the arguments \"" + Excerpt.line(String.join(" ", generator.argsFor(seed)), 200) + "\"";
    }

    @Override
    public void close() {
        running.values().forEach(TestRunner::close);
        batches.values().forEach(GeneratorBatches::close);
    }
}

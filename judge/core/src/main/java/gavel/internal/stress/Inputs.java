package gavel.internal.stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.Mistake;
import gavel.internal.inside.shrink.Probes;
import gavel.internal.inside.tool.Reply;
import gavel.internal.inside.tool.Request;
import gavel.internal.judge.TestRunner;
import gavel.internal.judge.TestRunners;
import gavel.internal.judge.tools.FormatTool;
import gavel.internal.judge.tools.KitTool;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Dataset;
import gavel.internal.program.Limits;
import gavel.internal.program.build.Role;
import gavel.internal.run.Invocation;
import gavel.internal.run.Ruling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;

/** An endless supply of inputs, in lanes from tiny to large. Each depends only on the seed, its lane and its index. */
interface Inputs extends AutoCloseable {
    int lanes();

    /** Consecutive inputs of one lane. An empty one is a draw that came to nothing. */
    List<byte[]> draw(int lane, long first, int count);

    @Override
    default void close() {}

    /** Drawn from the format, within these draw settings. */
    static Inputs drawn(FormatTool format, Dataset dataset, String settings, long seed) {
        return new Inputs() {
            @Override
            public int lanes() {
                return Probes.LANES;
            }

            @Override
            public List<byte[]> draw(int lane, long first, int count) {
                KitTool.Answer answer = format.sound(format.tool()
                        .ask(wire -> wire.write(Request.PROBE)
                                .write(dataset.name())
                                .write(settings)
                                .write(seed)
                                .write(lane)
                                .write(first)
                                .write(count)));
                if (answer.reply() != Reply.DONE) {
                    throw new Mistake(
                            "In the draw settings \"" + settings.strip() + "\", " + answer.text() + ". Change them.");
                }
                return Splitter.on('\0')
                        .splitToStream(answer.text())
                        .limit(count)
                        .map(text -> text.getBytes(UTF_8))
                        .toList();
            }
        };
    }

    /** Printed by a program that gets the seed, then the next number, and so on, as its argument. */
    static Inputs generated(TestRunners runners, ProblemPrograms programs, Path source, Dataset dataset, long seed) {
        TestRunner generator = runners.open(programs.program(source, Role.HELPER));
        return new Inputs() {
            @Override
            public int lanes() {
                return 1;
            }

            @Override
            public List<byte[]> draw(int lane, long first, int count) {
                return LongStream.range(first, first + count)
                        .mapToObj(index -> draw(Long.toString(seed + index)))
                        .toList();
            }

            private byte[] draw(String argument) {
                Limits limits = Limits.OWN.withOutput(Limits.DEFAULT.output());
                try (TestRunner.Judged judged = generator.run(
                        new Invocation(List.of(argument), List.of()),
                        ByteSource.empty(),
                        limits,
                        TestRunner.Warmth.ALWAYS,
                        any -> Ruling.ACCEPTED)) {
                    if (!judged.ruling().accepted() || judged.run().output().size() == 0) {
                        String what = judged.ruling().accepted()
                                ? "it printed nothing"
                                : judged.ruling().message();
                        throw new Mistake(source + " failed on the seed " + argument + ": " + what
                                + ". It must print one input for the seed in its first argument.");
                    }
                    programs.format()
                            .map(format ->
                                    format.validate(dataset.name(), judged.run().output()))
                            .filter(check -> !check.valid())
                            .ifPresent(check -> {
                                throw new Mistake(source + " printed an invalid input for the seed " + argument
                                        + ", at " + check.text() + ". Mend it.");
                            });
                    return judged.run().output().read();
                } catch (IOException e) {
                    throw new JudgeFailure("Reading a generated input", e);
                }
            }

            @Override
            public void close() {
                generator.close();
            }
        };
    }
}

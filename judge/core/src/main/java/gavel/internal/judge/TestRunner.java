package gavel.internal.judge;

import com.google.common.io.ByteSource;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.ColdRunner;
import gavel.internal.run.Ruling;
import gavel.internal.run.Run;
import gavel.internal.run.Verdicts;
import gavel.internal.run.warm.WarmRunner;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Runs one program on inputs: warm where that can decide, and cold otherwise. Safe to use from several threads. */
public final class TestRunner implements AutoCloseable {
    /** A run with its verdict. */
    public record Judged(Run run, Ruling ruling) implements AutoCloseable {
        @Override
        public void close() {
            run.close();
        }
    }

    /** What a warm run may decide. */
    public enum Trust {
        NOTHING,
        /** The rule for every verdict that counts. */
        ACCEPTANCE,
        /** Also that it is wrong or crashes: for a search, whose find is confirmed cold. */
        FAILURE
    }

    private final ColdRunner cold;
    private final Program program;
    private final WarmRunner warm;

    TestRunner(Program program, ColdRunner cold, WarmRunner warm) {
        this.program = program;
        this.cold = cold;
        this.warm = warm;
    }

    public Program program() {
        return program;
    }

    public boolean isWarm(Limits limits) {
        return warm.serves(limits);
    }

    /** {@code checker} gets the output of a run that ended well. */
    public Judged run(
            List<String> args, ByteSource input, Limits limits, Trust trust, Function<ByteSource, Ruling> checker) {
        Optional<Judged> quick = trust == Trust.NOTHING
                ? Optional.empty()
                : warm.run(args, input, limits).map(run -> judged(run, limits, checker));
        if (quick.isPresent() && (trust == Trust.FAILURE || quick.get().ruling().accepted())) {
            return quick.get();
        }
        return judged(cold.judged(program, args, input, limits), limits, checker);
    }

    private static Judged judged(Run run, Limits limits, Function<ByteSource, Ruling> checker) {
        try {
            return new Judged(run, Verdicts.decide(run, limits, () -> checker.apply(run.output())));
        } catch (RuntimeException e) {
            run.close();
            throw e;
        }
    }

    @Override
    public void close() {
        warm.close();
    }
}

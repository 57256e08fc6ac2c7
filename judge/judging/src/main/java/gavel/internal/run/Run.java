package gavel.internal.run;

import gavel.internal.base.unit.Seconds;
import gavel.internal.inside.launch.Launch;
import gavel.internal.languages.jvm.runtime.Heap;
import gavel.internal.languages.jvm.runtime.Jvm;
import gavel.internal.program.Crash;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Output;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program on one input.
 *
 * @param memory how it stood to its memory limit
 *
 * @param repeated whether this is a second run, made alone because the first one's time was in doubt
 */
public record Run(Facts facts, Memory memory, @Nullable Crash crash, Way way, boolean repeated)
        implements AutoCloseable {
    public enum Way {
        COLD,
        WARM_JVM,
        KEPT_SANDBOX,
        FORK_SERVER
    }

    public enum Memory {
        WITHIN,
        /** Its runtime found no room in its heap. */
        HEAP_FULL,
        /** Time ran out while the collector worked on more live data than the limit. */
        THRASHING,
        /** A JVM went over by memory outside its heap. */
        OUTSIDE_HEAP,
        /** Its resident memory went over. */
        RESIDENT,
        /** It asked at once for more than the limit and than the machine would give, and then failed. */
        REQUEST
    }

    /** Of a process that made this one run. */
    public static Run of(Program program, Facts facts, Limits limits, boolean repeated) {
        if (program instanceof Program.Java) {
            Crash crash = Crash.ofJava(facts.result(Launch.RECORD)).orElse(null);
            return new Run(facts, memoryOfJvm(facts, limits, crash), crash, Way.COLD, repeated);
        }
        boolean crashed = facts.stop() == Facts.Stop.NONE && !facts.succeeded();
        String full = program.language().setup().outOfMemory();
        Memory memory = facts.peak().exceeds(limits.memory())
                ? Memory.RESIDENT
                : crashed && !full.isEmpty() && facts.errors().contains(full)
                        ? Memory.HEAP_FULL
                        : crashed && facts.attempts().refusedMemory().exceeds(limits.memory())
                                ? Memory.REQUEST
                                : Memory.WITHIN;
        // As Python words it. The exit status is then 0.
        boolean lostThread = facts.succeeded() && facts.errors().contains("Exception in thread ");
        return new Run(
                facts,
                memory,
                crashed || lostThread
                        ? Crash.of(program.language(), facts.errors()).orElse(null)
                        : null,
                Way.COLD,
                repeated);
    }

    private static Memory memoryOfJvm(Facts facts, Limits limits, @Nullable Crash crash) {
        if (!facts.succeeded() && Jvm.ranOutOfHeap(facts)) {
            return Memory.HEAP_FULL;
        }
        if (facts.peak().exceeds(new Heap(limits.memory()).cap()) || (crash != null && crash.isDirectMemory())) {
            return Memory.OUTSIDE_HEAP;
        }
        boolean late = Seconds.exceeds(facts.cpu(), limits.time());
        return late && Jvm.liveData(facts).exceeds(limits.memory()) ? Memory.THRASHING : Memory.WITHIN;
    }

    public Run by(Way other) {
        return new Run(facts, memory, crash, other, repeated);
    }

    /** Whether it took a fast path. */
    public boolean warm() {
        return way != Way.COLD;
    }

    public Output output() {
        return facts.output();
    }

    @Override
    public void close() {
        facts.close();
    }
}

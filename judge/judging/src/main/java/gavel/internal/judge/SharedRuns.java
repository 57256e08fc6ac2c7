package gavel.internal.judge;

import gavel.internal.judge.data.Suite;
import gavel.internal.judge.result.TestResult;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.TestSpec;
import gavel.internal.program.Limits;
import gavel.internal.run.Verdict;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs a test that several datasets have only once for each set of limits. Safe to use from several threads. */
final class SharedRuns {
    private record Wanted(String test, Limits limits) {}

    private static final class Slot {
        final Lock lock = new ReentrantLock();

        @Nullable
        TestResult result;
    }

    private final Set<String> shared;
    private final Map<Wanted, Slot> slots = new ConcurrentHashMap<>();

    SharedRuns(Suite suite) {
        shared = suite.datasets().stream()
                .flatMap(set -> set.dataset().tests().stream())
                .filter(TestSpec.Shared.class::isInstance)
                .map(TestSpec::name)
                .collect(Collectors.toSet());
    }

    /** A time-out in one dataset cancels its other tests, so whoever needs one of those next runs it again. */
    TestResult once(Dataset dataset, TestSpec test, Limits limits, Supplier<TestResult> judging) {
        String name = test instanceof TestSpec.Shared ? test.name() : new TestSpec.Shared(dataset.name(), test).name();
        if (!shared.contains(name)) {
            return judging.get();
        }
        Slot slot = slots.computeIfAbsent(new Wanted(name, limits), any -> new Slot());
        try {
            slot.lock.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        try {
            if (slot.result != null) {
                return slot.result.named(test.name());
            }
            TestResult result = judging.get();
            if (result.verdict() != Verdict.JE && !Thread.currentThread().isInterrupted()) {
                slot.result = result;
            }
            return result;
        } finally {
            slot.lock.unlock();
        }
    }
}

package gavel.internal.server.job;

import com.google.common.collect.ConcurrentHashMultiset;
import gavel.internal.judge.result.Result;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The jobs that one process holds. Judging one can be broken off from another thread. */
public final class HeldJobs {
    private final Collection<Long> held = ConcurrentHashMultiset.create();
    private final Map<Thread, Long> judging = new HashMap<>();

    public void add(long job) {
        held.add(job);
    }

    public void remove(long job) {
        held.remove(job);
    }

    public List<Long> all() {
        return List.copyOf(held);
    }

    /** Judges a job on this thread. Returns nothing if the job was broken off meanwhile. */
    public Optional<Result> judge(long job, Supplier<Result> work) {
        synchronized (this) {
            judging.put(Thread.currentThread(), job);
        }
        Result result;
        try {
            result = work.get();
        } catch (RuntimeException e) {
            if (wasBrokenOff()) {
                return Optional.empty();
            }
            throw e;
        }
        return wasBrokenOff() ? Optional.empty() : Optional.of(result);
    }

    private synchronized boolean wasBrokenOff() {
        if (judging.remove(Thread.currentThread()) != null) {
            return false;
        }
        // The interrupt was ours, and is spent.
        boolean unused = Thread.interrupted();
        return true;
    }

    /** Interrupts the threads that judge these jobs, which ends their programs. */
    public synchronized void breakOff(Collection<Long> jobs) {
        for (Thread thread : List.copyOf(judging.keySet())) {
            if (jobs.contains(judging.get(thread))) {
                judging.remove(thread);
                thread.interrupt();
            }
        }
    }
}

package gavel.internal.base.thread;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;

/**
 * Lets large submissions take turns, so that the heap that they need together does not grow with the number of jobs. Small ones
 * never wait. There is one heap, so there is one queue in a process.
 */
public final class HeapShare implements AutoCloseable {
    private static final int ALL_MIB = 8;
    private static final Semaphore FREE = new Semaphore(ALL_MIB, true);
    private static final ThreadLocal<Boolean> HOLDING = ThreadLocal.withInitial(() -> false);

    private final int mib;

    private HeapShare(int mib) {
        this.mib = mib;
    }

    /** Waits until this many bytes of input may be worked on. A thread that has a share already gets no second one. */
    public static HeapShare take(long bytes) {
        int mib = HOLDING.get() ? 0 : (int) Math.min(ALL_MIB, bytes >> 20);
        if (mib > 0) {
            try {
                FREE.acquire(mib);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
            HOLDING.set(true);
        }
        return new HeapShare(mib);
    }

    @Override
    public void close() {
        if (mib > 0) {
            HOLDING.remove();
            FREE.release(mib);
        }
    }
}

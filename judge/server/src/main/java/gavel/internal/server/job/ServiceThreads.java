package gavel.internal.server.job;

import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import gavel.internal.base.event.Event;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Threads that each repeat one step until they are told to stop. A step that fails is reported and tried again. */
public final class ServiceThreads {
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);

    /** One round of a thread's work. */
    public interface Step {
        void take() throws InterruptedException;
    }

    private final Consumer<Event> events;
    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private final BlockingQueue<RuntimeException> fault = new LinkedBlockingQueue<>();
    private final CountDownLatch stop = new CountDownLatch(1);
    private final Map<String, Boolean> lately = CacheBuilder.newBuilder()
            .maximumSize(100)
            .expireAfterWrite(Duration.ofMinutes(1))
            .<String, Boolean>build()
            .asMap();

    public ServiceThreads(Consumer<Event> events) {
        this.events = events;
    }

    public void start(String name, Step step) {
        Thread thread = new Thread(() -> repeat(step), "gavel-" + name);
        thread.setDaemon(true);
        threads.add(thread);
        thread.start();
    }

    private void repeat(Step step) {
        try {
            while (!isStopping()) {
                try {
                    step.take();
                } catch (RuntimeException | OutOfMemoryError e) {
                    if (!isStopping()) {
                        recoverFrom(e);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Warns of a fault, at most once a minute for the same one, and waits a little. */
    public void recoverFrom(Throwable fault) throws InterruptedException {
        String reason = UploadJudge.reason(fault);
        if (lately.putIfAbsent(reason, true) == null) {
            events.accept(new Event.Warning(reason + " Trying again."));
        }
        Thread.sleep(AFTER_FAILURE.toMillis());
    }

    /** Sleeps, but wakes early when the threads are told to stop. */
    public void rest(Duration time) throws InterruptedException {
        boolean unused = stop.await(time.toMillis(), TimeUnit.MILLISECONDS);
    }

    public boolean isStopping() {
        return stop.getCount() == 0;
    }

    /** Stops all threads for a fault that trying again cannot cure. */
    public void giveUp(RuntimeException cause) {
        fault.add(cause);
        stop.countDown();
    }

    public RuntimeException awaitFault() throws InterruptedException {
        return fault.take();
    }

    /** Stops the threads, and waits until each has finished its step. */
    public void finish() {
        stop.countDown();
        threads.forEach(Uninterruptibles::joinUninterruptibly);
    }

    /** Stops the threads by interrupting their steps. */
    public void abandon() {
        stop.countDown();
        threads.forEach(Thread::interrupt);
        threads.forEach(thread -> Uninterruptibles.joinUninterruptibly(thread, Duration.ofSeconds(2)));
    }
}

package gavel.internal.server.dispatch;

import com.google.common.collect.Lists;
import com.rabbitmq.client.Channel;
import gavel.internal.server.broker.Broker;
import gavel.internal.server.job.Messages;
import gavel.internal.server.job.ServiceThreads;
import gavel.internal.server.store.Jobs;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a few jobs in the broker, in the queue's own order. The rest wait in the database, where a student who comes later
 * still gets their turn.
 */
public final class Publisher {
    private static final int SMALLEST_WINDOW = 4;
    private static final int LARGEST_WINDOW = 1000;

    private final Jobs jobs;

    private final Dispatch dispatch;
    private final Broker broker;
    private final String queue;
    private @Nullable Channel channel;
    private Instant checked = Instant.EPOCH;

    public Publisher(Jobs jobs, Dispatch dispatch, Broker broker, String queue) {
        this.jobs = jobs;

        this.dispatch = dispatch;
        this.broker = broker;
        this.queue = queue;
    }

    public void start(ServiceThreads threads) {
        threads.start("publisher", () -> {
            Channel open = open();
            findLost(open);
            fillWindow(open);
            dispatch.awaitNews();
        });
    }

    private Channel open() throws InterruptedException {
        if (channel == null || !channel.isOpen()) {
            Channel fresh = broker.channel(queue);
            broker.attempt(fresh::confirmSelect);
            channel = fresh;
        }
        return channel;
    }

    private void fillWindow(Channel open) throws InterruptedException {
        int window = Math.min(
                LARGEST_WINDOW, Math.max(SMALLEST_WINDOW, dispatch.registry().slots()));
        List<Jobs.Job> next = jobs.next(Math.max(0, window - jobs.sent().size()));
        if (!next.isEmpty()) {
            broker.publish(open, queue, Lists.transform(next, Jobs.Job::id));
            next.forEach(job -> dispatch.registry().heardOf(job.id()));
            jobs.markSent(next);
        }
    }

    /** Queues the jobs again that are neither in the broker nor on a worker. That happens when the broker has lost its data. */
    private void findLost(Channel open) throws InterruptedException {
        if (Instant.now().isAfter(checked.plus(Messages.PULSE))) {
            checked = Instant.now();
            dispatch.putBackUnheard(jobs.running());
            if (broker.ready(open, queue) == 0) {
                dispatch.putBackUnheard(jobs.sent());
            }
        }
    }
}

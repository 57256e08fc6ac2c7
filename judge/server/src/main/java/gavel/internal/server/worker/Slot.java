package gavel.internal.server.worker;

import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Delivery;
import gavel.internal.base.event.Event;
import gavel.internal.server.broker.Broker;
import gavel.internal.server.broker.Ticket;
import gavel.internal.server.job.Unreachable;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One job at a time: a channel with a prefetch of one, so that no job waits here while another worker is idle. */
final class Slot {
    /** Handles a job, and returns whether its message may be acknowledged. */
    interface Work {
        boolean handle(long job, boolean redelivered) throws InterruptedException;
    }

    private record Line(Channel channel, String queue, BlockingQueue<Delivery> deliveries) {}

    private final Broker broker;
    private final Work work;
    private final Consumer<Event> events;
    private @Nullable Line line;

    Slot(Broker broker, Work work, Consumer<Event> events) {
        this.broker = broker;
        this.work = work;
        this.events = events;
    }

    /** Handles the next job, if one comes soon. */
    void serve(String queue) throws InterruptedException {
        Line open = line != null && line.channel().isOpen() && line.queue().equals(queue) ? line : connect(queue);
        Delivery delivery = open.deliveries().poll(250, TimeUnit.MILLISECONDS);
        if (delivery == null) {
            return;
        }
        Optional<Ticket> ticket = Ticket.read(delivery.getBody());
        if (ticket.isEmpty()) {
            events.accept(new Event.Warning("a message in " + queue + " is no job of this version, and was dropped."));
        }
        boolean settled = false;
        try {
            settled = ticket.isEmpty()
                    || work.handle(ticket.get().job(), delivery.getEnvelope().isRedeliver());
        } finally {
            if (!settled) {
                Broker.drop(open.channel());
            }
        }
        // If the channel has closed meanwhile, the job comes again and is found to be done.
        if (open.channel().isOpen()) {
            broker.attempt(() -> {
                open.channel().basicAck(delivery.getEnvelope().getDeliveryTag(), false);
                return true;
            });
        }
    }

    private Line connect(String queue) throws InterruptedException {
        hangUp();
        Line fresh = new Line(broker.channel(queue), queue, new LinkedBlockingQueue<>());
        line = fresh;
        try {
            broker.attempt(() -> {
                fresh.channel().basicQos(1);
                // The broker cancels a consumer whose queue was deleted, or that took too long.
                return fresh.channel()
                        .basicConsume(
                                queue,
                                false,
                                (tag, delivery) -> fresh.deliveries().add(delivery),
                                tag -> Broker.drop(fresh.channel()));
            });
        } catch (Unreachable e) {
            hangUp();
            throw e;
        }
        return fresh;
    }

    /** Closes the channel. A job that was delivered and not begun goes back to the queue. */
    void hangUp() {
        Broker.drop(line == null ? null : line.channel());
        line = null;
    }
}

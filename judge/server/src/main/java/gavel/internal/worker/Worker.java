package gavel.internal.worker;

import gavel.internal.broker.Broker;
import gavel.internal.court.Court;
import gavel.internal.fault.JudgeFailure;
import gavel.internal.fault.Mistake;
import gavel.internal.job.Assignment;
import gavel.internal.job.Crew;
import gavel.internal.job.Hearing;
import gavel.internal.job.Identity;
import gavel.internal.job.Messages;
import gavel.internal.result.Result;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Takes jobs from the broker, and acknowledges each only once the server has stored its result. */
public final class Worker implements AutoCloseable {
    /** How long a worker that is told to stop goes on trying to reach the server. */
    private static final int TRIES_WHILE_STOPPING = 20;

    private final Court court;
    private final Broker broker;
    private final ServerLink server;
    private final Identity identity;
    private final Shelf shelf;
    private final Crew judges;
    private final Crew heart;
    private final Set<Long> held = ConcurrentHashMap.newKeySet();
    private final BlockingQueue<Mistake> fatal = new ArrayBlockingQueue<>(1);
    private volatile String queue = "";

    public Worker(Court court, Broker broker, ServerLink server, Identity identity) {
        this.court = court;
        this.broker = broker;
        this.server = server;
        this.identity = identity;
        shelf = new Shelf(court, server);
        judges = new Crew(court::tell);
        heart = new Crew(court::tell);
    }

    /** Waits for the server, fetches its problems, and begins to take work. */
    public void start() throws InterruptedException {
        Optional<Messages.Welcome> welcome = insist(() -> {
            Messages.Welcome said = pulse();
            said.problems().forEach(shelf::problem);
            return said;
        });
        if (welcome.isEmpty()) {
            return;
        }
        heart.start("pulse", () -> {
            heart.rest(Messages.PULSE);
            orGiveUp(() -> {
                Messages.Welcome unused = pulse();
            });
        });
        for (int i = 0; i < identity.slots(); i++) {
            Slot slot = new Slot(broker, this::handle, court::tell);
            judges.start("judge", () -> {
                orGiveUp(() -> slot.serve(queue));
                if (judges.isStopping()) {
                    slot.hangUp();
                }
            });
        }
    }

    /** Returns only with a mistake that trying again cannot cure, such as a token that has been changed. */
    public Mistake awaitMistake() throws InterruptedException {
        return fatal.take();
    }

    private void orGiveUp(Crew.Step step) throws InterruptedException {
        try {
            step.take();
        } catch (Mistake e) {
            fatal.offer(e);
            judges.rest(Messages.PULSE);
        }
    }

    private Messages.Welcome pulse() {
        Messages.Welcome welcome = server.pulse(new Messages.Pulse(identity, List.copyOf(held)));
        queue = welcome.queue();
        return welcome;
    }

    private boolean handle(long job) throws InterruptedException {
        held.add(job);
        try {
            Optional<Optional<Assignment>> answer =
                    judges.isStopping() ? Optional.empty() : insist(() -> server.start(job, identity));
            if (answer.isEmpty() || answer.get().isEmpty()) {
                return answer.isPresent();
            }
            Assignment assignment = answer.get().get();
            Optional<Result> result = insist(() -> Hearing.of(
                    shelf.problem(assignment.problem()),
                    assignment.fileName(),
                    shelf.upload(assignment.file()),
                    step -> server.progress(job, step)));
            return result.isPresent()
                    && insist(() -> {
                                server.finish(Messages.Outcome.of(identity, assignment, result.get()));
                                return true;
                            })
                            .isPresent();
        } catch (Shelf.Withdrawn e) {
            return false;
        } finally {
            held.remove(job);
        }
    }

    /** A server that is away costs a job none of its tries. Empty only if the worker is stopping. */
    private <T> Optional<T> insist(Supplier<T> call) throws InterruptedException {
        for (int left = TRIES_WHILE_STOPPING; left > 0; left -= judges.isStopping() ? 1 : 0) {
            try {
                return Optional.of(call.get());
            } catch (JudgeFailure e) {
                judges.recoverFrom(e);
            }
        }
        return Optional.empty();
    }

    /** Finishes the jobs in hand, and takes no more. */
    @Override
    public void close() {
        judges.finish();
        heart.abandon();
        broker.close();
        shelf.close();
    }
}

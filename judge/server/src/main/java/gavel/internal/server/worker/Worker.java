package gavel.internal.server.worker;

import gavel.internal.base.event.Event;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.engine.Engine;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.result.Result;
import gavel.internal.server.broker.Broker;
import gavel.internal.server.job.HeldJobs;
import gavel.internal.server.job.JobAssignment;
import gavel.internal.server.job.JudgeIdentity;
import gavel.internal.server.job.Messages;
import gavel.internal.server.job.ServiceThreads;
import gavel.internal.server.job.Unreachable;
import gavel.internal.server.job.UploadJudge;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;

/** Takes jobs from the broker, and acknowledges each only once the server has stored its result. */
public final class Worker implements AutoCloseable {
    /** How often a worker that is told to stop still tries to reach the server. */
    private static final int TRIES_WHILE_STOPPING = 20;

    /** A step that needs the server or the broker. */
    private interface Errand {
        void run() throws InterruptedException;
    }

    private final UploadJudge judge;
    private final Consumer<Event> events;
    private final Broker broker;
    private final ServerLink server;
    private final JudgeIdentity identity;
    private final FetchedFiles fetched;
    private final ServiceThreads judges;
    private final ServiceThreads heart;
    private final HeldJobs held = new HeldJobs();
    private final ReadWriteLock company = new ReentrantReadWriteLock(true);
    private volatile String queue = "";

    public Worker(Engine engine, Broker broker, ServerLink server, JudgeIdentity identity, Consumer<Event> events) {
        this.events = events;
        judge = new UploadJudge(
                engine.judge(), engine.sandboxCheck(), engine.cache().scratch());
        engine.anticipateCompiling();
        this.broker = broker;
        this.server = server;
        this.identity = identity;
        fetched = new FetchedFiles(engine.cache(), engine::programsOf, server);
        judges = new ServiceThreads(events);
        heart = new ServiceThreads(events);
    }

    /** Waits for the server and the broker, fetches the problems, and begins to take work. */
    public void start() throws InterruptedException {
        insist(() -> pulse().problems().forEach(fetched::problem));
        insist(() -> Broker.drop(broker.channel(queue)));
        heart.start("pulse", () -> {
            orGiveUp(() -> {
                Messages.Welcome unused = pulse();
            });
            heart.rest(Messages.PULSE);
        });
        for (int i = 0; i < identity.slots(); i++) {
            Slot slot = new Slot(broker, this::handle, events);
            judges.start("judge", () -> {
                orGiveUp(() -> slot.serve(queue));
                if (judges.isStopping()) {
                    slot.hangUp();
                }
            });
        }
    }

    /** Returns only with a fault that trying again cannot cure, such as a token that has been changed. */
    public RuntimeException awaitFault() throws InterruptedException {
        return judges.awaitFault();
    }

    private void orGiveUp(Errand errand) throws InterruptedException {
        try {
            errand.run();
        } catch (UserError e) {
            judges.giveUp(e);
        }
    }

    private Messages.Welcome pulse() {
        Messages.Welcome welcome = server.pulse(new Messages.Pulse(identity, held.all()));
        held.breakOff(welcome.unwanted());
        queue = welcome.queue();
        return welcome;
    }

    /**
     * A job that comes again may be what killed its last worker, so it is judged alone. The others wait before they begin a try,
     * and lose none if it kills this one too.
     */
    private boolean handle(long job, boolean redelivered) throws InterruptedException {
        Lock turn = redelivered ? company.writeLock() : company.readLock();
        held.add(job);
        try {
            turn.lockInterruptibly();
            try {
                return !judges.isStopping() && tryOnce(job);
            } finally {
                turn.unlock();
            }
        } finally {
            held.remove(job);
        }
    }

    private boolean tryOnce(long job) throws InterruptedException {
        try {
            List<JobAssignment> assignments = new ArrayList<>();
            insist(() -> server.start(job, identity).ifPresent(assignments::add));
            for (JobAssignment assignment : assignments) {
                judge(assignment);
            }
            return true;
        } catch (FetchedFiles.Withdrawn e) {
            return false;
        }
    }

    /** Judges a job and reports. After a judge error it pauses before the job is acknowledged, so that a free worker gets the next try. */
    private void judge(JobAssignment assignment) throws InterruptedException {
        try {
            List<Result> results = new ArrayList<>();
            insist(() -> {
                Suite suite = fetched.problem(assignment.problem());
                byte[] file = fetched.upload(assignment.file());
                held.judge(
                                assignment.job(),
                                () -> judge.judge(
                                        suite, assignment, file, step -> server.progress(assignment.job(), step)))
                        .ifPresent(results::add);
            });
            for (Result result : results) {
                insist(() -> server.finish(new Messages.Outcome(identity, assignment, Messages.json(result))));
            }
            if (results.stream().noneMatch(Result::judgeFailed)) {
                return;
            }
        } catch (JudgeFailure e) {
            insist(() -> server.fail(new Messages.Failure(identity, assignment, String.valueOf(e.getMessage()))));
        }
        judge.afterJudgeError(judges);
    }

    /** Repeats an errand until the server or the broker answers, so that their absence costs a job none of its tries. */
    private void insist(Errand errand) throws InterruptedException {
        for (int left = TRIES_WHILE_STOPPING; ; left -= judges.isStopping() ? 1 : 0) {
            try {
                errand.run();
                return;
            } catch (Unreachable e) {
                if (left == 0) {
                    throw e;
                }
                judges.recoverFrom(e);
            }
        }
    }

    /** Finishes the jobs in hand, and takes no more. */
    @Override
    public void close() {
        judges.finish();
        heart.abandon();
        broker.close();
        fetched.close();
    }
}

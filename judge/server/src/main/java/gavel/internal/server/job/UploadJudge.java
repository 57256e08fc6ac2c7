package gavel.internal.server.job;

import gavel.internal.author.doctor.SandboxCheck;
import gavel.internal.base.cache.Lease;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.judge.Compilation;
import gavel.internal.judge.Judge;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.result.Result;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.submission.Intake;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Judges one upload, in the same way on a server and on a worker. */
public final class UploadJudge {
    private static final int SANDBOX_TRIES = 5;

    private final Judge judge;
    private final SandboxCheck sandbox;

    /** Tests run in turn, because other submissions have the other cores. */
    public UploadJudge(Judge judge, SandboxCheck sandbox) {
        this.judge = judge.inTurn();
        this.sandbox = sandbox;
    }

    /** Whatever goes wrong in the judge is JE. */
    public Result judge(Suite suite, String fileName, byte[] file, Consumer<Messages.Progress> progress) {
        return Lease.during(() -> judgeLeased(suite, fileName, file, progress));
    }

    private Result judgeLeased(Suite suite, String fileName, byte[] file, Consumer<Messages.Progress> progress) {
        try {
            Compilation compilation =
                    judge.choose(suite, judge.compile(suite.programs(), fileName, () -> Intake.read(fileName, file)));
            return judge.judge(
                    suite,
                    compilation,
                    Judge.Memory.NONE,
                    (dataset, verdict) -> {
                        if (!dataset.isSample()) {
                            progress.accept(new Messages.DatasetVerdict(dataset.name(), verdict));
                        }
                    },
                    // The open part is told first, so that the time until a student sees it says nothing of the hidden
                    // part.
                    open -> progress.accept(new Messages.OpenPart(Messages.json(open))));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return failed(suite, fileName, reason(e));
        }
    }

    public static Result failed(Suite suite, String fileName, String why) {
        return Result.unjudged(suite.problem(), fileName, new Ruling(Verdict.JE, why), suite.seed(), true);
    }

    /**
     * Pauses, since the cause may pass. If not even the sandbox starts any more, as after the cache was deleted, the process gives
     * up: it would turn the whole queue into JE.
     */
    public void afterJudgeError(ServiceThreads threads) throws InterruptedException {
        for (int tries = 1; !threads.isStopping(); tries++) {
            threads.rest(Duration.ofSeconds(1));
            try {
                sandbox.require();
                return;
            } catch (JudgeFailure e) {
                if (tries == SANDBOX_TRIES) {
                    threads.giveUp(new JudgeFailure(e.getMessage()
                            + "\nNothing can be judged here any more. Start Gavel again; no submission is lost."));
                }
            }
        }
    }

    public static String reason(Throwable e) {
        return e instanceof Unreachable ? String.valueOf(e.getMessage()) : JudgeFailure.reason(e);
    }
}

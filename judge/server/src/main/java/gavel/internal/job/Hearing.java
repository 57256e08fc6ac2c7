package gavel.internal.job;

import gavel.internal.court.Workers;
import gavel.internal.data.Suite;
import gavel.internal.fault.JudgeFailure;
import gavel.internal.fault.Mistake;
import gavel.internal.judge.Entry;
import gavel.internal.judge.Judge;
import gavel.internal.problem.Dataset;
import gavel.internal.result.Result;
import gavel.internal.submission.Intake;
import gavel.internal.verdict.Ruling;
import gavel.internal.verdict.Verdict;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Judges one upload, in the same way on a server and on a worker. */
public final class Hearing {
    private Hearing() {}

    /** Whatever goes wrong in the judge is JE. Tests run in turn, because other submissions have the other cores. */
    public static Result of(Suite suite, String fileName, byte[] file, Consumer<Messages.Progress> progress) {
        try {
            Entry entry =
                    Entry.of(suite.toolbox().court(), suite.problem(), fileName, () -> Intake.read(fileName, file));
            return new Judge(suite, true).judge(entry, Workers.SERIAL, Judge.Memory.NONE, set -> {
                if (!set.name().equals(Dataset.SAMPLE)) {
                    progress.accept(new Messages.Progress(set.name(), set.verdict()));
                }
            });
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return failed(suite, fileName, reason(e));
        }
    }

    public static Result failed(Suite suite, String fileName, String why) {
        return Result.unjudged(suite.problem(), fileName, new Ruling(Verdict.JE, why), suite.seed(), true);
    }

    public static String reason(Throwable e) {
        return e instanceof JudgeFailure || e instanceof Mistake
                ? String.valueOf(e.getMessage())
                : "Gavel itself failed: " + e;
    }
}

package gavel.api;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.judge.data.TestData;
import gavel.internal.service.GavelService;
import gavel.internal.service.StressReport;
import gavel.internal.service.StressRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * One judge on this machine. It keeps compilers and threads ready between calls, so open it once. Several threads may use it at
 * the same time, and interrupting one cancels its call with a {@link CancellationException}. No argument may be null.
 *
 * <p>A problem is a folder of tests, a folder with a {@code gavel.yaml}, or a standard package as a folder or a zip. What is
 * wrong with a submission is a {@link Verdict}. What is wrong with the call, the problem or the machine is a {@link
 * GavelException}.
 */
public final class Gavel implements AutoCloseable {
    private final GavelService service;
    private volatile boolean closed;

    private Gavel(Settings settings) {
        service = settings.openService();
    }

    /** With the sandbox, one job for each core, and the cache that the command uses. */
    public static Gavel open() {
        return open(new Settings());
    }

    /** With other settings. Changing them later has no effect. */
    public static Gavel open(Settings settings) {
        return translated(() -> new Gavel(settings));
    }

    /** Starts a Java compiler now, so that the first Java source is judged sooner. */
    public void warmUp() {
        guarded(() -> {
            service.warmUp();
            return true;
        });
    }

    /** Judges a source file, a jar, an archive or a folder under the problem's own rules. */
    public Result judge(Path problem, Path submission) {
        return judge(problem, submission, new JudgeOptions());
    }

    /** The same with options. */
    public Result judge(Path problem, Path submission, JudgeOptions options) {
        return guarded(() -> new Result(service.run(problem, submission, options.request())));
    }

    /**
     * Grades a course site's download, or a folder with one file or folder for each student. It writes {@code grades.csv}, the
     * report and the feedback into {@code out}, and reuses the results that it stored there before.
     */
    public Grades grade(List<Path> problems, Path submissions, Path out) {
        return grade(problems, submissions, out, new GradeOptions());
    }

    /** The same with options. */
    public Grades grade(List<Path> problems, Path submissions, Path out, GradeOptions options) {
        requireNonNull(out, "out");
        if (problems.isEmpty()) {
            throw new IllegalArgumentException("Name at least one problem.");
        }
        return guarded(() -> Grades.of(service.grade(problems, options.overrides(), options.order(submissions, out))));
    }

    /** Writes the problem's secret tests as {@code out/DATASET/TEST.in} and {@code .ans}. */
    public List<GeneratedTest> generate(Path problem, Path out) {
        return generate(problem, out, TestData.DEFAULT_SEED);
    }

    /** The same with fresh data of the same shape. */
    public List<GeneratedTest> generate(Path problem, Path out, long seed) {
        requireNonNull(out, "out");
        return guarded(() -> service.generate(problem, seed, out, false).written().stream()
                .map(file -> new GeneratedTest(file.dataset(), file.name(), file.input(), file.answer()))
                .toList());
    }

    /** Draws inputs for 30 s or until the submission fails on one, and shrinks that input. */
    public StressResult stress(Path problem, Path submission) {
        return stress(problem, submission, new StressOptions());
    }

    /** The same with options. A call that is cancelled during the search throws {@link StressCancelledException}. */
    public StressResult stress(Path problem, Path submission, StressOptions options) {
        return stress(options.request(requireNonNull(problem, "problem"), submission, null, null, null));
    }

    /** The same without a problem. The generator prints an input for the seed in its last argument, and the oracle its answer. */
    public StressResult compare(Path submission, Path oracle, Path generator, StressOptions options) {
        requireNonNull(oracle, "oracle");
        requireNonNull(generator, "generator");
        return stress(options.request(null, submission, oracle, generator, null));
    }

    /** The same for an interactive task. The generator prints the interactor's input, and no oracle is needed. */
    public StressResult interact(Path submission, Path interactor, Path generator, StressOptions options) {
        requireNonNull(interactor, "interactor");
        requireNonNull(generator, "generator");
        return stress(options.request(null, submission, null, generator, interactor));
    }

    private StressResult stress(StressRequest request) {
        return guarded(() -> {
            StressReport report = service.stress(request);
            if (report.cancelled()) {
                throw new StressCancelledException(StressResult.of(report));
            }
            return StressResult.of(report);
        });
    }

    /** Closing takes a call's temporary files away, so whatever it then returns or fails with says nothing. */
    private <T> T guarded(Supplier<T> call) {
        if (closed) {
            throw new IllegalStateException("This Gavel has been closed.");
        }
        T result;
        try {
            result = translated(call);
        } catch (RuntimeException e) {
            throw closed && !(e instanceof CancellationException) ? new CancellationException() : e;
        }
        if (closed) {
            throw new CancellationException();
        }
        return result;
    }

    private static <T> T translated(Supplier<T> call) {
        try {
            return call.get();
        } catch (UserError | JudgeFailure e) {
            throw new GavelException(e, e instanceof JudgeFailure);
        }
    }

    /** Cancels the calls that are under way, ends their programs, and removes the temporary files. */
    @Override
    public void close() {
        closed = true;
        service.close();
    }
}

package gavel.api;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.unit.Size;
import gavel.internal.judge.data.TestData;
import gavel.internal.problem.CheckerYaml;
import gavel.internal.problem.Checking;
import gavel.internal.problem.Overrides;
import gavel.internal.program.Limits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What every call can change in a problem. Each method changes this object and returns it, and throws {@link
 * IllegalArgumentException} for a value that cannot have been meant. Each does what the command's flag of a like name does.
 *
 * @param <T> the kind of options
 */
public abstract sealed class ProblemOptions<T extends ProblemOptions<T>>
        permits JudgeOptions, GradeOptions, StressOptions {
    private @Nullable Duration time;
    private @Nullable Size memory;
    private Checking.@Nullable Tolerance tolerance;
    private @Nullable Checking checker;
    private @Nullable String dataset;
    private @Nullable Long seed;
    private final List<String> use = new ArrayList<>();
    boolean pointsByTest;

    ProblemOptions() {}

    @SuppressWarnings("unchecked") // Each permitted subclass names itself as T.
    private T self() {
        return (T) this;
    }

    /** CPU time for each test, in place of the problem's, for every dataset and language. */
    public T timeLimit(Duration limit) {
        time = Limits.checkedTime(limit);
        return self();
    }

    /** Memory for each test, in place of the problem's. */
    public T memoryLimitBytes(long limit) {
        memory = Limits.checkedMemory(new Size(limit));
        return self();
    }

    /** Accepts numbers within this much, absolutely or relatively, in place of the exact checker or with {@code numbers}. */
    public T tolerance(double epsilon) {
        tolerance = Checking.Tolerance.parse(Double.toString(epsilon));
        return self();
    }

    /**
     * How outputs are compared, in place of the problem's checker. It is written as in {@code gavel.yaml}: {@code lines}, {@code
     * {ignore: [case]}}, or the path of a validator from the working folder.
     */
    public T checker(String checker) {
        this.checker = CheckerYaml.parse(checker);
        return self();
    }

    /**
     * Builds programs with a variant such as {@code pypy}, a standard such as {@code c99}, or a release such as {@code java11}. It may be
     * called for each language. A word that is none of these is refused when the problem is opened.
     */
    public T use(String toolchain) {
        use.add(requireNonNull(toolchain, "toolchain"));
        return self();
    }

    /** Only this dataset, and no samples. */
    public T dataset(String name) {
        dataset = requireNonNull(name, "name");
        return self();
    }

    /** For judging and grading, makes fresh data of the same shape. For a stress test, the same seed finds the same input. */
    public T seed(long seed) {
        this.seed = seed;
        return self();
    }

    long seedOr(long otherwise) {
        return seed == null ? otherwise : seed;
    }

    long dataSeed() {
        return seedOr(TestData.DEFAULT_SEED);
    }

    Overrides overrides() {
        return new Overrides(time, memory, tolerance, dataset, pointsByTest, checker, List.copyOf(use));
    }
}

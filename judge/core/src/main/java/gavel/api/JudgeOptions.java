package gavel.api;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The options of {@link Gavel#judge(Path, Path, JudgeOptions)}. */
public final class JudgeOptions extends ProblemOptions<JudgeOptions> {
    boolean shrink;
    boolean reveal;

    @Nullable
    Path gradescope;

    /** The defaults. */
    public JudgeOptions() {}

    @Override
    JudgeOptions self() {
        return this;
    }

    /** Gives each test its share of its dataset's points. */
    @CanIgnoreReturnValue
    public JudgeOptions pointsByTest(boolean pointsByTest) {
        this.pointsByTest = pointsByTest;
        return this;
    }

    /** Shrinks the first test that is WA or RTE into {@link Result#shrunk}. */
    @CanIgnoreReturnValue
    public JudgeOptions shrink(boolean shrink) {
        this.shrink = shrink;
        return this;
    }

    /** Also writes Gradescope's {@code results.json} to this file. */
    @CanIgnoreReturnValue
    public JudgeOptions gradescope(Path file) {
        gradescope = requireNonNull(file, "file");
        return this;
    }

    /** Shows students the hidden datasets too, in that file. */
    @CanIgnoreReturnValue
    public JudgeOptions reveal(boolean reveal) {
        this.reveal = reveal;
        return this;
    }
}

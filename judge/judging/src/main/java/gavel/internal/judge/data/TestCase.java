package gavel.internal.judge.data;

import gavel.internal.inside.format.Bounds;
import gavel.internal.problem.TestSpec;
import gavel.internal.program.Limits;

/**
 * A test that is ready to run.
 *
 * @param bounds what the input reaches of its format's bounds, as {@link Bounds#text}; empty without a format
 */
public record TestCase(TestSpec spec, TestFile input, TestFile answer, String bounds) {
    public String name() {
        return spec.name();
    }

    public Limits within(Limits limits) {
        return limits.withRoomFor(answer.size());
    }
}

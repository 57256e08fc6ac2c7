package gavel.internal.judge;

import gavel.internal.judge.compile.LanguageSupport;
import gavel.internal.judge.compile.Toolchains;
import gavel.internal.program.Program;
import gavel.internal.run.ColdRunner;
import gavel.internal.run.WarmRunner;

/** Gives each program its {@link TestRunner}. */
public final class TestRunners {
    private final ColdRunner cold;
    private final Toolchains toolchains;
    private final boolean fast;

    /** @param fast whether programs get their fast paths */
    public TestRunners(ColdRunner cold, Toolchains toolchains, boolean fast) {
        this.cold = cold;
        this.toolchains = toolchains;
        this.fast = fast;
    }

    /** The caller closes it after the program's last test. */
    public TestRunner open(Program program) {
        LanguageSupport support = toolchains.supportOf(program.language());
        return new TestRunner(
                program, cold, fast && program.whyNoStart().isEmpty() ? support.fastPath(program) : WarmRunner.NONE);
    }

    /** Returns runners that never use a fast path. */
    TestRunners coldOnly() {
        return new TestRunners(cold, toolchains, false);
    }
}

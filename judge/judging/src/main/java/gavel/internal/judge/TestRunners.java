package gavel.internal.judge;

import gavel.internal.languages.cfamily.CrashLocator;
import gavel.internal.languages.jvm.warm.WarmRunners;
import gavel.internal.program.Program;
import gavel.internal.run.ColdRunner;
import gavel.internal.run.SanitizedProgram;
import gavel.internal.run.WarmRunner;
import java.util.Optional;
import java.util.function.Function;

/** Gives each program its {@link TestRunner}. */
public final class TestRunners {
    private final ColdRunner cold;
    private final Function<Program, WarmRunner> warm;
    private final CrashLocator crashes;

    public TestRunners(ColdRunner cold, WarmRunners warmRunners, CrashLocator crashes) {
        this(cold, warmRunners::open, crashes);
    }

    private TestRunners(ColdRunner cold, Function<Program, WarmRunner> warm, CrashLocator crashes) {
        this.crashes = crashes;
        this.cold = cold;
        this.warm = warm;
    }

    /** The caller closes it after the program's last test. */
    public TestRunner open(Program program) {
        return new TestRunner(program, cold, warm.apply(program), crashes);
    }

    /** Empty if its language or its compiler has no sanitizers. */
    public Optional<SanitizedProgram> sanitized(Program program) {
        return crashes.strict(program);
    }

    /** Runners that use no fast path. */
    TestRunners coldOnly() {
        return new TestRunners(cold, program -> WarmRunner.NONE, crashes);
    }
}

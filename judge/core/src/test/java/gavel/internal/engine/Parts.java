package gavel.internal.engine;

import gavel.internal.Fixtures;
import gavel.internal.judge.TestRunners;
import gavel.internal.judge.compile.Builder;
import gavel.internal.languages.jvm.warm.WarmRunners;
import gavel.internal.run.ColdRunner;

/** The parts of the tests' engine that no entry point needs. */
public final class Parts {
    public static final Builder BUILDER = Fixtures.ENGINE.builder();
    public static final ColdRunner COLD = Fixtures.ENGINE.cold();
    public static final WarmRunners WARM = Fixtures.ENGINE.warmRunners();
    public static final TestRunners RUNNERS = Fixtures.ENGINE.runners();

    private Parts() {}
}

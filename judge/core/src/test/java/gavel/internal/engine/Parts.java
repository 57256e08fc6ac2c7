package gavel.internal.engine;

import gavel.internal.program.build.Builder;
import gavel.internal.run.ColdRunner;
import gavel.internal.run.warm.WarmJvmPool;

/** The parts of the tests' engine that no entry point needs. */
public final class Parts {
    public static final Builder BUILDER = Parts.BUILDER;
    public static final ColdRunner COLD = Parts.COLD;
    public static final WarmJvmPool WARM_JVMS = Parts.WARM_JVMS;

    private Parts() {}
}

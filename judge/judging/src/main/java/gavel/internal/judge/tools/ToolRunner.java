package gavel.internal.judge.tools;

import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Scratch;
import gavel.internal.problem.Checking;
import gavel.internal.problem.Conditions;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.ColdRunner;
import gavel.internal.run.Invocation;
import gavel.internal.run.Run;
import gavel.internal.run.check.OutputChecker;
import gavel.internal.sandbox.Sandbox;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Starts a problem's own programs, which get generous limits and may see the test's files. */
public final class ToolRunner {
    private final Sandbox sandbox;
    private final ColdRunner cold;
    private final Scratch scratch;

    public ToolRunner(Sandbox sandbox, ColdRunner cold, Scratch scratch) {
        this.sandbox = sandbox;
        this.cold = cold;
        this.scratch = scratch;
    }

    KitTool kitTool(Supplier<Program> program) {
        return new KitTool(sandbox, program);
    }

    OutputValidators validators(List<Program> programs, Conditions conditions, Checking checking) {
        return new OutputValidators(cold, scratch, programs, conditions, checking);
    }

    OutputChecker testlib(Supplier<Program> program, TestlibEnding ending) {
        return new TestlibChecker(cold, scratch, program, ending);
    }

    TestlibInteractor testlibInteractor(Program program, TestlibEnding ending, OutputChecker checker) {
        return new TestlibInteractor(cold, scratch, program, ending, checker);
    }

    Run helper(Program program, List<String> args, ByteSource input) {
        return cold.helper(program, args, input, Limits.OWN, Map.of());
    }

    Run solution(Program program, Invocation invocation, ByteSource input, Limits limits) {
        return cold.judged(invocation.of(program), invocation.args(), input, limits);
    }
}

package gavel.internal.judge.tools;

import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Scratch;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.ColdRunner;
import gavel.internal.run.Ruling;
import gavel.internal.run.Run;
import gavel.internal.run.check.OutputChecker;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A checker written with testlib. It takes the input, the output and the answer, in that order. */
record TestlibChecker(ColdRunner cold, Scratch scratch, Supplier<Program> program, TestlibEnding ending)
        implements OutputChecker {
    @Override
    public Ruling check(ByteSource input, ByteSource answer, ByteSource output) {
        List<String> args =
                Stream.of("input", "output", "answer").map(StagedFiles::path).toList();
        try (StagedFiles files = new StagedFiles(scratch, Map.of("input", input, "output", output, "answer", answer));
                Run run = cold.helper(program.get(), args, ByteSource.empty(), Limits.OWN, files.mounts())) {
            return ending.of(run);
        }
    }
}

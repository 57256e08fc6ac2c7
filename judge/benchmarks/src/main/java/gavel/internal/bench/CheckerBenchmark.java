package gavel.internal.bench;

import com.google.common.io.ByteSource;
import gavel.internal.run.Ruling;
import gavel.internal.run.check.TokenChecker;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The two token checkers on two million reals. */
@State(Scope.Benchmark)
public class CheckerBenchmark {
    private ByteSource answer = ByteSource.empty();
    private ByteSource close = ByteSource.empty();

    public CheckerBenchmark() {}

    @org.openjdk.jmh.annotations.Setup
    public void write() throws IOException {
        try (Workspace work = new Workspace()) {
            Reals.write(work.path("ans"), work.path("out"));
            answer = ByteSource.wrap(Files.readAllBytes(work.path("ans")));
            close = ByteSource.wrap(Files.readAllBytes(work.path("out")));
        }
    }

    @Benchmark
    public Ruling exact() {
        return TokenChecker.exact().check(answer, answer, answer);
    }

    @Benchmark
    public Ruling tolerance() {
        return TokenChecker.within(new BigDecimal("1e-6")).check(answer, answer, close);
    }
}

package gavel.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.compile.Builder;
import gavel.internal.language.Language;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.ColdRunner;
import gavel.internal.run.Ruling;
import gavel.internal.run.Run;
import gavel.internal.run.Verdict;
import gavel.internal.run.Verdicts;
import gavel.internal.run.check.TokenChecker;
import gavel.internal.submission.Rejected;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Runs a language's known good program. A runtime that cannot start fails just as a crashing submission does, and only
 * this tells them apart.
 */
public final class ToolchainCheck {
    /** A toolchain can break while a server runs, so a good outcome is believed only this long. */
    private static final Duration BELIEVED = Duration.ofSeconds(10);

    private final Builder builder;
    private final ColdRunner cold;
    private final Map<String, Long> aliveUntil = new ConcurrentHashMap<>();

    public ToolchainCheck(Builder builder, ColdRunner cold) {
        this.builder = builder;
        this.cold = cold;
    }

    /** Throws the judge's failure if the known program crashes too, on the same runtime and with the same memory. */
    void requireAlive(Program like, Limits limits) {
        String key = like.toolchain() + " " + limits.memory();
        long now = System.nanoTime();
        if (like.language().example().isEmpty() || aliveUntil.getOrDefault(key, now) - now > 0) {
            return;
        }
        Program example = example(like.language());
        Ruling ruling = run(
                builder.toolchains().supportOf(like.language()).installations(like.language()).stream()
                        .map(installation -> installation.move().apply(example))
                        .filter(moved -> moved.toolchain().equals(like.toolchain()))
                        .findFirst()
                        .orElse(example),
                Limits.OWN.withMemory(limits.memory()));
        if (ruling.verdict() == Verdict.RTE || ruling.verdict() == Verdict.WA) {
            throw new JudgeFailure(like.toolchain() + " fails here even on a known good program (" + ruling.message()
                    + "). Run gavel doctor.");
        }
        aliveUntil.put(key, System.nanoTime() + BELIEVED.toNanos());
    }

    /** The language's known good program. */
    public Program example(Language language) {
        try {
            return builder.example(language);
        } catch (Rejected e) {
            throw new JudgeFailure("The example of " + language.name() + " does not build. Mend it in languages.yaml.\n"
                    + e.getMessage());
        }
    }

    /** The verdict of an {@link #example}. */
    public Ruling run(Program program, Limits limits) {
        ByteSource input = ByteSource.wrap("19 23\n".getBytes(UTF_8));
        try (Run run = cold.judged(program, List.of(), input, limits)) {
            Ruling ruling = Verdicts.decide(
                    run,
                    limits,
                    () -> TokenChecker.exact().check(input, ByteSource.wrap("42\n".getBytes(UTF_8)), run.output()));
            return ruling.accepted()
                    ? ruling
                    : new Ruling(
                            ruling.verdict(),
                            (ruling.message() + " " + Excerpt.line(run.facts().errors(), 300)).strip());
        }
    }
}

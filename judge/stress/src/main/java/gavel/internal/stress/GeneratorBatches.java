package gavel.internal.stress;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import com.google.common.primitives.Ints;
import gavel.internal.base.file.Contents;
import gavel.internal.base.unit.Size;
import gavel.internal.judge.TestRunner;
import gavel.internal.judge.TestRunners;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.language.Language;
import gavel.internal.program.Limits;
import gavel.internal.program.Role;
import gavel.internal.run.Invocation;
import gavel.internal.run.Ruling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs a generator for many seeds in one process, since a process costs it more than the two programs that then read its input.
 * Its language says whether and how that can be done. A generator that once could not, or failed, or was slow, is never run so again.
 */
final class GeneratorBatches implements AutoCloseable {
    private static final Limits LIMITS = new Limits(Duration.ofMillis(500), Limits.OWN.memory(), Size.mib(8));

    private final TestRunner driver;
    private final ByteSource head;
    private volatile boolean plain = true;

    private GeneratorBatches(TestRunner driver, ByteSource head) {
        this.driver = driver;
        this.head = head;
    }

    /** Empty unless the generator is one file, and runs on the fast path. */
    static Optional<GeneratorBatches> of(
            TestRunners runners, ProblemPrograms programs, Path source, TestRunner generator) {
        Language language = generator.program().language();
        if (!generator.isWarm(LIMITS) || !Files.isRegularFile(source) || !language.isSource(source.toString())) {
            return Optional.empty();
        }
        return programs.toolchains()
                .supportOf(language)
                .batchRunner(generator.program())
                .flatMap(batch -> Optional.of(programs.ownProgram(batch.fileName(), batch.source(), Role.HELPER))
                        .filter(driver -> driver.language().equals(language))
                        .map(driver -> new GeneratorBatches(runners.open(driver), batch.head())));
    }

    private static ByteSource bytes(String text) {
        return ByteSource.wrap(text.getBytes(UTF_8));
    }

    /** What it prints in the first of these calls, which all have as many arguments. Maybe in none. */
    List<byte[]> run(List<List<String>> calls) {
        if (!plain) {
            return List.of();
        }
        StringBuilder words = new StringBuilder("\0").append(calls.get(0).size());
        calls.forEach(args -> args.forEach(word -> words.append('\0').append(word)));
        try (TestRunner.Judged judged = driver.run(
                Invocation.PLAIN,
                ByteSource.concat(head, bytes(words.toString())),
                LIMITS,
                TestRunner.Warmth.SEARCHING,
                any -> Ruling.ACCEPTED)) {
            List<byte[]> printed = judged.ruling().accepted()
                    ? split(new String(Contents.read(judged.run().output()), ISO_8859_1))
                    : List.of();
            if (printed.isEmpty() || printed.size() > calls.size()) {
                plain = false;
                return List.of();
            }
            return printed;
        }
    }

    /** None if anything else was printed too. */
    private static List<byte[]> split(String output) {
        List<byte[]> printed = new ArrayList<>();
        for (int at = 0; at < output.length(); ) {
            int start = output.indexOf('\n', at) + 1;
            Integer length = start == 0 ? null : Ints.tryParse(output.substring(at, start - 1));
            if (length == null || length < 0 || length > output.length() - start) {
                return List.of();
            }
            at = start + length;
            printed.add(output.substring(start, at).getBytes(ISO_8859_1));
        }
        return printed;
    }

    @Override
    public void close() {
        driver.close();
    }
}

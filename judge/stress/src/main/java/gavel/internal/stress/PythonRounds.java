package gavel.internal.stress;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import com.google.common.io.Resources;
import com.google.common.primitives.Ints;
import gavel.internal.base.file.Contents;
import gavel.internal.base.unit.Size;
import gavel.internal.judge.TestRunner;
import gavel.internal.judge.TestRunners;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.language.Building;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.program.Role;
import gavel.internal.run.Invocation;
import gavel.internal.run.Ruling;
import gavel.internal.sandbox.Command;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs a plain Python generator for many seeds in one process, since a process costs it more than the two programs that then read
 * its input. rounds.py says what is plain. A generator that once was not, or failed, or was slow, is never run so again.
 */
final class PythonRounds implements AutoCloseable {
    private static final String DRIVER = "rounds.py";
    private static final Limits LIMITS = new Limits(Duration.ofMillis(500), Limits.OWN.memory(), Size.mib(8));

    private final TestRunner driver;
    private final ByteSource head;
    private volatile boolean plain = true;

    private PythonRounds(TestRunner driver, ByteSource head) {
        this.driver = driver;
        this.head = head;
    }

    /** Empty unless the generator is one Python file, and runs on the fast path. */
    static Optional<PythonRounds> of(TestRunners runners, ProblemPrograms programs, Path source, TestRunner generator) {
        if (!(generator.program() instanceof Program.Other script)
                || script.language().building().family() != Building.Family.PYTHON
                || !generator.isWarm(LIMITS)
                || !Files.isRegularFile(source)
                || !script.language().isSource(source.toString())) {
            return Optional.empty();
        }
        String folder = Command.path(Program.MOUNT) + "/";
        String main = script.command().get(script.command().size() - 1);
        Program driver = programs.ownProgram(
                DRIVER,
                Contents.text(Resources.asByteSource(Resources.getResource(PythonRounds.class, DRIVER)), 1 << 16),
                Role.HELPER);
        if (!main.startsWith(folder) || !driver.language().equals(script.language())) {
            return Optional.empty();
        }
        ByteSource code = MoreFiles.asByteSource(script.folder().resolve(main.substring(folder.length())));
        return Optional.of(new PythonRounds(runners.open(driver), ByteSource.concat(bytes(main + "\0"), code)));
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

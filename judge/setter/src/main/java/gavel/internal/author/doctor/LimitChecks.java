package gavel.internal.author.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteSource;
import gavel.internal.author.Finding;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.unit.Size;
import gavel.internal.judge.compile.Builder;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.program.Role;
import gavel.internal.run.ColdRunner;
import gavel.internal.run.Ruling;
import gavel.internal.run.Run;
import gavel.internal.run.Verdict;
import gavel.internal.run.Verdicts;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Runs a program that passes a limit or reaches for something on purpose. Each aims at what was made here for it. */
public final class LimitChecks {
    private static final Limits LIMITS = new Limits(Duration.ofSeconds(1), Size.mib(64), Size.mib(1));

    private final Builder builder;
    private final ColdRunner cold;
    private final Scratch scratch;

    public LimitChecks(Builder builder, ColdRunner cold, Scratch scratch) {
        this.builder = builder;
        this.cold = cold;
        this.scratch = scratch;
    }

    /** {@code limit} is time, memory or output. */
    Finding limit(String name, String limit, Verdict expected) {
        return expect(name, expected, "a program that passes it gets " + expected, limit);
    }

    Finding files(String name) {
        try (Scratch.Folder folder = scratch.folder()) {
            Path file = Files.writeString(folder.path().resolve("private"), "private");
            return expect(name, Verdict.AC, "a program sees none of yours", "file", file.toString());
        } catch (IOException e) {
            throw new JudgeFailure("Setting up the checks", e);
        }
    }

    Finding network(String name) {
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return expect(
                    name, Verdict.AC, "a program reaches none", "port", Integer.toString(listener.getLocalPort()));
        } catch (IOException e) {
            throw new JudgeFailure("Setting up the checks", e);
        }
    }

    Finding processes(String name) {
        return expect(name, Verdict.AC, "a program starts none", "child");
    }

    private Finding expect(String name, Verdict expected, String meaning, String... args) {
        try (InputStream source = requireNonNull(LimitChecks.class.getResourceAsStream("Probe.java"))) {
            Program probe =
                    builder.build(Bundle.of("Probe.java", new String(source.readAllBytes(), UTF_8)), Role.SOLUTION);
            try (Run run = cold.judged(probe, List.of(args), ByteSource.empty(), LIMITS)) {
                Ruling ruling = Verdicts.decide(run, LIMITS, () -> Ruling.ACCEPTED);
                return ruling.verdict() == expected
                        ? Finding.ok(name, meaning)
                        : new Finding(
                                name,
                                Finding.Status.FAIL,
                                "expected " + expected + ", got " + ruling + "\nDo not grade on this machine.");
            }
        } catch (IOException | Rejected e) {
            throw new JudgeFailure("The probe does not build: " + e.getMessage());
        }
    }
}

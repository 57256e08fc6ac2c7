package gavel.internal.author.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteSource;
import gavel.internal.author.Finding;
import gavel.internal.author.Findings;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Size;
import gavel.internal.engine.Engine;
import gavel.internal.judge.ToolchainCheck;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.program.build.Role;
import gavel.internal.run.Ruling;
import gavel.internal.run.Run;
import gavel.internal.run.Verdict;
import gavel.internal.run.Verdicts;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import gavel.internal.submission.language.Jdk;
import gavel.internal.submission.language.Language;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks the sandbox, each limit and each toolchain. A toolchain that is not installed at all is only a warning. */
public final class Doctor {
    private static final Limits LIMITS = new Limits(Duration.ofSeconds(1), Size.mib(64), Size.mib(1));

    private final Engine engine;
    private final List<Finding> findings = new ArrayList<>();

    public Doctor(Engine engine) {
        this.engine = engine;
    }

    public Findings examine() {
        findings.add(check("sandbox", this::sandbox));
        if (new Findings(findings).passed()) {
            engine.languages().all().forEach(this::toolchain);
            limits();
            if (engine.sandbox().isolated()) {
                containment();
            }
        }
        return new Findings(List.copyOf(findings));
    }

    /** Throws, with the cure, unless a program runs in the sandbox. */
    public void requireSandbox() {
        Finding unused = sandbox("sandbox");
    }

    private Finding check(String name, Function<String, Finding> check) {
        engine.tell(new Event.Progress("Trying " + name));
        try {
            return check.apply(name);
        } catch (JudgeFailure e) {
            return new Finding(name, Finding.Status.FAIL, String.valueOf(e.getMessage()));
        }
    }

    private Finding sandbox(String name) {
        Command command = new Command(List.of("/bin/cat"), Map.of(), List.of(), false);
        Quota quota = new Quota(LIMITS.time(), Duration.ofSeconds(30), LIMITS.memory(), LIMITS.output(), Size.mib(8));
        try (Facts facts = engine.sandbox().run(command, quota, ByteSource.wrap("echo".getBytes(UTF_8)))) {
            if (!facts.succeeded() || !Excerpt.of(facts.output(), 10).equals("echo")) {
                throw new JudgeFailure("Even /bin/cat does not run in it. " + facts.errors());
            }
        }
        return engine.sandbox().isolated()
                ? Finding.ok(name, "bubblewrap starts, with its seccomp filter")
                : new Finding(name, Finding.Status.WARN, "turned off by --no-sandbox");
    }

    private void toolchain(Language language) {
        if (language.isJava()) {
            for (Jdk jdk : engine.jdks().all()) {
                if (jdk.feature() >= engine.jdks().usual().feature()) {
                    findings.add(check(
                            "Java " + jdk.feature(),
                            name -> example(name, language, jdk, jdk.home().toString())));
                }
            }
            return;
        }
        String word = (language.compile().isEmpty() ? language.run() : language.compile()).get(0);
        try {
            String tool = language.tool(word).toString();
            findings.add(
                    language.example().isEmpty()
                            ? Finding.skip(language.name(), "it has no example in languages.yaml")
                            : check(language.name(), name -> example(name, language, null, tool)));
        } catch (JudgeFailure e) {
            findings.add(new Finding(language.name(), Finding.Status.WARN, String.valueOf(e.getMessage())));
        }
    }

    private Finding example(String name, Language language, @Nullable Jdk jdk, String where) {
        Ruling ruling = new ToolchainCheck(engine).run(language, jdk, Limits.DEFAULT);
        return ruling.accepted()
                ? Finding.ok(name, where)
                : new Finding(
                        name,
                        Finding.Status.FAIL,
                        "a known good program got " + ruling + "\nInstall " + where + " again.");
    }

    private void limits() {
        List<Map.Entry<String, Verdict>> probes = List.of(
                Map.entry("time", Verdict.TLE), Map.entry("memory", Verdict.MLE), Map.entry("output", Verdict.OLE));
        findings.addAll(engine.threads()
                .map(
                        probes,
                        probe -> check(
                                probe.getKey() + " limit",
                                name -> expect(
                                        name,
                                        probe.getValue(),
                                        "a program that passes it gets " + probe.getValue(),
                                        probe.getKey()))));
    }

    /** Each probe aims at something that was made here for it. */
    private void containment() {
        try (Scratch.Folder folder = engine.cache().scratch().folder();
                ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Path file = Files.writeString(folder.path().resolve("private"), "private");
            findings.add(check(
                    "files",
                    name -> expect(name, Verdict.AC, "a program sees none of yours", "file", file.toString())));
            findings.add(check(
                    "network",
                    name -> expect(
                            name,
                            Verdict.AC,
                            "a program reaches none",
                            "port",
                            Integer.toString(listener.getLocalPort()))));
            findings.add(check("processes", name -> expect(name, Verdict.AC, "a program starts none", "child")));
        } catch (IOException e) {
            throw new JudgeFailure("Setting up the checks", e);
        }
    }

    private Finding expect(String name, Verdict expected, String meaning, String... args) {
        try (InputStream source = requireNonNull(Doctor.class.getResourceAsStream("Probe.java"))) {
            Program probe = engine.builder()
                    .build(Bundle.of("Probe.java", new String(source.readAllBytes(), UTF_8)), Role.SOLUTION)
                    .program();
            try (Run run = engine.cold().judged(probe, List.of(args), ByteSource.empty(), LIMITS)) {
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

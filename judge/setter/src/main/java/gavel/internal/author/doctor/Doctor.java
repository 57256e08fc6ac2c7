package gavel.internal.author.doctor;

import gavel.internal.author.Finding;
import gavel.internal.author.Findings;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.judge.ToolchainCheck;
import gavel.internal.judge.compile.LanguageSupport;
import gavel.internal.judge.compile.Toolchains;
import gavel.internal.language.Language;
import gavel.internal.program.Limits;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Checks the sandbox, each limit and each toolchain. A toolchain that is not installed at all is only a warning. */
public final class Doctor {
    private static final List<Map.Entry<String, Verdict>> LIMITS =
            List.of(Map.entry("time", Verdict.TLE), Map.entry("memory", Verdict.MLE), Map.entry("output", Verdict.OLE));

    private final SandboxCheck sandbox;
    private final Toolchains toolchains;
    private final ToolchainCheck examples;
    private final LimitChecks limits;
    private final ThreadPool threads;
    private final Consumer<Event> events;

    public Doctor(
            SandboxCheck sandbox,
            Toolchains toolchains,
            ToolchainCheck examples,
            LimitChecks limits,
            ThreadPool threads,
            Consumer<Event> events) {
        this.sandbox = sandbox;
        this.toolchains = toolchains;
        this.examples = examples;
        this.limits = limits;
        this.threads = threads;
        this.events = events;
    }

    public Findings examine() {
        List<Finding> findings = new ArrayList<>(List.of(check("sandbox", sandbox::finding)));
        if (new Findings(findings).passed()) {
            toolchains
                    .languages()
                    .all()
                    .forEach(language -> findings.addAll(toolchain(language, language.isOptional())));
            toolchains.languages().variants().values().forEach(variant -> findings.addAll(toolchain(variant, true)));
            findings.addAll(threads.map(
                    LIMITS,
                    limit -> check(
                            limit.getKey() + " limit", name -> limits.limit(name, limit.getKey(), limit.getValue()))));
            if (sandbox.isolated()) {
                findings.add(check("files", limits::files));
                findings.add(check("network", limits::network));
                findings.add(check("processes", limits::processes));
            }
        }
        return new Findings(List.copyOf(findings));
    }

    private Finding check(String name, Function<String, Finding> check) {
        events.accept(new Event.Progress("Trying " + name));
        try {
            return check.apply(name);
        } catch (JudgeFailure e) {
            return new Finding(name, Finding.Status.FAIL, String.valueOf(e.getMessage()));
        }
    }

    private List<Finding> toolchain(Language language, boolean optional) {
        try {
            List<LanguageSupport.Installation> installed =
                    toolchains.supportOf(language).installations(language);
            return language.example().isEmpty()
                    ? List.of(Finding.skip(language.name(), "it has no example in languages.yaml"))
                    : installed.stream()
                            .map(each -> check(each.name(), name -> example(name, language, each)))
                            .toList();
        } catch (JudgeFailure e) {
            Finding.Status status =
                    optional ? Finding.Status.SKIP : language.hasCommands() ? Finding.Status.WARN : Finding.Status.FAIL;
            return List.of(new Finding(language.name(), status, String.valueOf(e.getMessage())));
        }
    }

    private Finding example(String name, Language language, LanguageSupport.Installation installation) {
        String where = installation.place();
        Ruling ruling = examples.run(installation.move().apply(examples.example(language)), Limits.DEFAULT);
        return ruling.accepted()
                ? Finding.ok(name, where)
                : new Finding(
                        name,
                        Finding.Status.FAIL,
                        "a known good program got " + ruling + "\nInstall " + where + " again.");
    }
}

package gavel.internal.run;

import com.google.common.io.ByteSource;
import gavel.internal.base.unit.Size;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.program.build.SanitizedBuilds;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.sandbox.Sandbox;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a C or C++ program that crashed once more, under the sanitizers, to learn where. No verdict depends on that run. */
public final class CrashLocator {
    /** What the second run showed.
     *
     * @param readPastEnd whether {@code scanf} was called again after it had reported the input's end */
    public record Findings(@Nullable CrashSite site, boolean readPastEnd) {
        public static final Findings NONE = new Findings(null, false);
    }

    private static final Duration LONGEST = Duration.ofSeconds(10);

    /** For the sanitizers' own records. */
    private static final Size MORE_MEMORY = Size.mib(256);

    private static final String REPORT = "report";

    /** The leak check and an outside symbolizer would each need a process. */
    private static final String SHARED_OPTIONS =
            "log_path=" + Command.RESULTS + "/" + REPORT + ":external_symbolizer_path=";

    private static final List<String> SETTINGS = List.of(
            "/usr/bin/env",
            "ASAN_OPTIONS=" + SHARED_OPTIONS
                    + ":detect_leaks=0:handle_abort=1:handle_sigill=1:allocator_may_return_null=1"
                    + ":alloc_dealloc_mismatch=0:new_delete_type_mismatch=0:quarantine_size_mb=16",
            "UBSAN_OPTIONS=" + SHARED_OPTIONS + ":print_stacktrace=1");

    private final SanitizedBuilds builds;
    private final Sandbox sandbox;

    public CrashLocator(SanitizedBuilds builds, Sandbox sandbox) {
        this.builds = builds;
        this.sandbox = sandbox;
    }

    /** Whether a second run could add anything to what this one tells. */
    public static boolean canExplain(Program program, Run run) {
        return program.language().isNative()
                && run.facts().stop() == Facts.Stop.NONE
                && run.facts().signal() != 0;
    }

    public Findings locate(Program program, List<String> args, ByteSource input, Limits limits) {
        return builds.of(program).map(built -> run(built, args, input, limits)).orElse(Findings.NONE);
    }

    private Findings run(SanitizedBuilds.Sanitized built, List<String> args, ByteSource input, Limits limits) {
        Program.Other program = built.program();
        Command command = new Command(
                Stream.of(SETTINGS, program.command(), args)
                        .flatMap(List::stream)
                        .toList(),
                Map.of(Program.MOUNT, program.folder()),
                program.folders(),
                false);
        Duration cpu = Collections.min(List.of(limits.time().multipliedBy(2).plusSeconds(2), LONGEST));
        Quota quota = new Quota(
                cpu, cpu.multipliedBy(2), limits.memory().plus(MORE_MEMORY), limits.output(), limits.memory());
        try (Facts facts = sandbox.run(command.in(program.work()), quota, input)) {
            // With gcc, UndefinedBehaviorSanitizer writes to standard error whatever it is told.
            String report = facts.results().keySet().stream()
                    .filter(name -> name.startsWith(REPORT))
                    .findFirst()
                    .map(facts::result)
                    .orElse(facts.errors());
            return new Findings(
                    SanitizerReport.read(report, built.files()).orElse(null),
                    facts.results().containsKey(SanitizedBuilds.PAST_THE_END));
        }
    }
}

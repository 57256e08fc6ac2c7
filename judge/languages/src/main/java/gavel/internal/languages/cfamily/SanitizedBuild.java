package gavel.internal.languages.cfamily;

import gavel.internal.base.unit.Size;
import gavel.internal.languages.command.CommandProgram;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.CrashSite;
import gavel.internal.run.Sanitizers;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A C or C++ program that was built with the sanitizers, and the names of its own sources and headers. */
record SanitizedBuild(CommandProgram bare, Set<String> files) implements Sanitizers.Checked {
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

    @Override
    public Program program() {
        return bare.after(SETTINGS);
    }

    @Override
    public Limits room(Limits limits) {
        return limits.withTime(
                        Collections.min(List.of(limits.time().multipliedBy(2).plusSeconds(2), LONGEST)))
                .withMemory(limits.memory().plus(MORE_MEMORY));
    }

    /** With gcc, UndefinedBehaviorSanitizer writes to standard error whatever it is told. */
    private static String report(Facts facts) {
        return facts.results().keySet().stream()
                .filter(name -> name.startsWith(REPORT))
                .findFirst()
                .map(facts::result)
                .orElse(facts.errors());
    }

    @Override
    public Optional<CrashSite> site(Facts facts) {
        return SanitizerReport.read(report(facts), files);
    }

    @Override
    public Optional<String> fault(Facts facts) {
        return facts.succeeded()
                ? Optional.empty()
                : SanitizerReport.fault(report(facts))
                        .map(fault ->
                                SanitizerReport.libraryFault(facts.errors()).orElse(fault));
    }

    @Override
    public boolean ranOutOfStack(Facts facts) {
        return report(facts).contains("AddressSanitizer: stack-overflow");
    }

    /** Its standard error, and the sanitizers' report without their map of memory. */
    @Override
    public String errors(Facts facts) {
        String report = report(facts);
        return (report.equals(facts.errors()) ? report : facts.errors() + report)
                .replaceFirst("(?s)\nShadow bytes around.*", "\n");
    }
}

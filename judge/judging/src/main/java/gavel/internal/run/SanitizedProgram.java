package gavel.internal.run;

import gavel.internal.base.unit.Size;
import gavel.internal.languages.cfamily.SanitizedBuilds;
import gavel.internal.languages.cfamily.SanitizerReport;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A C or C++ program that was built with the sanitizers. Its time and memory say nothing of the program as it is judged. */
public final class SanitizedProgram {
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

    private final SanitizedBuilds.Sanitized built;

    public SanitizedProgram(SanitizedBuilds.Sanitized built) {
        this.built = built;
    }

    /** With the sanitizers' settings. */
    public Program.Other program() {
        Program.Other bare = built.program();
        return new Program.Other(
                bare.language(),
                bare.folder(),
                Stream.concat(SETTINGS.stream(), bare.command().stream()).toList(),
                bare.folders(),
                bare.work());
    }

    /** What it gets in place of these. */
    public static Limits room(Limits limits) {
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

    /** Where in its own files the sanitizers stopped this run. */
    public Optional<CrashSite> site(Facts facts) {
        return SanitizerReport.read(report(facts), built.files());
    }

    /** Why they stopped it, wherever that was. */
    public static Optional<String> fault(Facts facts) {
        return facts.succeeded()
                ? Optional.empty()
                : SanitizerReport.fault(report(facts))
                        .map(fault ->
                                SanitizerReport.libraryFault(facts.errors()).orElse(fault));
    }

    /** Its frames are larger than those of the plain program, which may have had room. */
    public static boolean ranOutOfStack(Facts facts) {
        return report(facts).contains("AddressSanitizer: stack-overflow");
    }

    /** Its standard error, and the sanitizers' report without their map of memory. */
    public static String errors(Facts facts) {
        String report = report(facts);
        return (report.equals(facts.errors()) ? report : facts.errors() + report)
                .replaceFirst("(?s)\nShadow bytes around.*", "\n");
    }
}

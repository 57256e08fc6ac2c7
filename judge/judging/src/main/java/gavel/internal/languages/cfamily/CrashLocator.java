package gavel.internal.languages.cfamily;

import com.google.common.io.ByteSource;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.CrashSite;
import gavel.internal.run.Run;
import gavel.internal.run.SanitizedProgram;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.sandbox.Sandbox;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        return builds.of(program)
                .map(built -> run(new SanitizedProgram(built), args, input, limits))
                .orElse(Findings.NONE);
    }

    /** A build that stops at any undefined behaviour. Empty if its language or its compiler has no sanitizers. */
    public Optional<SanitizedProgram> strict(Program program) {
        return builds.strict(program).map(SanitizedProgram::new);
    }

    private Findings run(SanitizedProgram sanitized, List<String> args, ByteSource input, Limits limits) {
        Program.Other program = sanitized.program();
        Command command = new Command(
                Stream.concat(program.command().stream(), args.stream()).toList(),
                Map.of(Program.MOUNT, program.folder()),
                program.folders(),
                false);
        Limits room = SanitizedProgram.room(limits);
        Quota quota =
                new Quota(room.time(), room.time().multipliedBy(2), room.memory(), limits.output(), limits.memory());
        try (Facts facts = sandbox.run(command.in(program.work()), quota, input)) {
            return new Findings(
                    sanitized.site(facts).orElse(null), facts.results().containsKey(SanitizedBuilds.PAST_THE_END));
        }
    }
}

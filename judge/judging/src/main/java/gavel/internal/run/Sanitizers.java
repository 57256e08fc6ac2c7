package gavel.internal.run;

import com.google.common.io.ByteSource;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.sandbox.Facts;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds a language's programs again with checks of their memory, to learn where and why they fail. */
public interface Sanitizers {
    /**
     * What a second run of a crashed program showed.
     *
     * @param readPastEnd whether it read again after it had been told of the input's end
     */
    record Findings(@Nullable CrashSite site, boolean readPastEnd) {
        public static final Findings NONE = new Findings(null, false);
    }

    /** A program that was built with the checks. Its time and memory say nothing of the program as it is judged. */
    interface Checked {
        Program program();

        /** The limits that it gets in place of these. */
        Limits room(Limits limits);

        /** Why the checks stopped this run, if they did. */
        Optional<String> fault(Facts facts);

        /** Where in its own files they stopped it. */
        Optional<CrashSite> site(Facts facts);

        /** Its frames are larger than those of the plain program, which may have had room. */
        boolean ranOutOfStack(Facts facts);

        /** Its standard error, and the checks' report. */
        String errors(Facts facts);
    }

    /** Runs a program that a signal killed once more. No verdict depends on that run. */
    Findings locate(Program program, List<String> args, ByteSource input, Limits limits);

    /** A build that stops at any undefined behaviour. Empty if the compiler cannot make one. */
    Optional<Checked> strict(Program program);
}

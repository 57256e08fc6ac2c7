package gavel.internal.engine;

import gavel.internal.program.CompileLimits;
import java.util.Map;

/**
 * How to judge on this machine.
 *
 * @param jobs how many programs may run at once
 * @param cold whether to do without warm JVMs for submissions and compilers
 * @param sandboxed false only for code that the user trusts
 */
public record EngineSettings(
        int jobs, boolean cold, boolean sandboxed, CompileLimits compiling, Map<String, String> environment) {
    public static final int MOST_JOBS = 256;

    /** One for each core. */
    public static int usualJobs() {
        return Math.min(MOST_JOBS, Runtime.getRuntime().availableProcessors());
    }

    public static EngineSettings usual(Map<String, String> environment) {
        return new EngineSettings(usualJobs(), false, true, CompileLimits.DEFAULT, environment);
    }
}

package gavel.internal.engine;

import gavel.internal.program.build.CompileLimits;
import java.util.Map;

/**
 * How to judge on this machine.
 *
 * @param jobs how many programs may run at once
 * @param cold whether to do without resident JVMs for submissions and compilers
 * @param sandboxed false only for code that the user trusts
 */
public record Setup(
        int jobs, boolean cold, boolean sandboxed, CompileLimits compiling, Map<String, String> environment) {
    public static Setup usual(Map<String, String> environment) {
        return new Setup(Runtime.getRuntime().availableProcessors(), false, true, CompileLimits.DEFAULT, environment);
    }
}

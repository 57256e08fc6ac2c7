package gavel.internal.judge.compile;

import gavel.internal.base.cache.Cache;
import gavel.internal.program.CompileLimits;
import gavel.internal.program.InsideJar;
import gavel.internal.sandbox.Sandbox;
import java.util.Map;

/**
 * The parts of this machine that a {@link LanguageSupport} works with.
 *
 * @param cold whether to do without every fast path, the compilers' too
 */
public record Machine(
        Cache cache,
        Sandbox sandbox,
        InsideJar inside,
        CompileLimits compiling,
        boolean cold,
        Map<String, String> environment) {}

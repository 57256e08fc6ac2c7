package gavel.internal.server.store;

import gavel.internal.judge.result.Result;
import java.time.Instant;

/**
 * One result, with where it comes from.
 *
 * @param toolchains all that the worker has; the result names the one that built the program
 * @param basis the hash of the problem as it was judged
 */
public record Judgement(Result result, Instant judged, String worker, String toolchains, String basis) {}

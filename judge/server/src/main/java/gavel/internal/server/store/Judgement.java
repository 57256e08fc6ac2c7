package gavel.internal.server.store;

import gavel.internal.judge.result.Result;
import java.time.Instant;
import org.jdbi.v3.core.mapper.reflect.ColumnName;

/**
 * One result, with when and by whom it was judged.
 *
 * @param toolchains all that the worker has; the result names the one that built the program
 * @param basis the hash of the problem as it was judged
 */
public record Judgement(
        @ColumnName("json") Result result, Instant judged, String worker, String toolchains, String basis) {}

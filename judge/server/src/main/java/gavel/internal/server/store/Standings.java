package gavel.internal.server.store;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.json.Json;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jdbi.v3.core.Handle;

/** Each student's best score on each problem. */
public record Standings(Database database) {
    /** One line of the scoreboard. Equal totals share a rank. */
    public record Place(long rank, long student, String name, BigDecimal total) {}

    /**
     * What decides a student's mark on one problem.
     *
     * @param best the earliest submission with the best score, or the earliest of all if none has one
     * @param rejudging whether that one is being judged again
     * @param waiting whether one is still to be judged
     * @param failed whether one ended with a judge error
     */
    public record Effort(long student, String problem, long best, boolean rejudging, boolean waiting, boolean failed) {}

    static void update(Handle handle, long submission) {
        handle.execute("""
                INSERT OR REPLACE INTO standings
                SELECT s.student, s.problem, max(s.score), max(s.open_score)
                FROM submissions judged JOIN submissions s INDEXED BY submissions_by_student USING (student, problem)
                WHERE judged.id = ? GROUP BY s.student""", submission);
    }

    /** Hidden datasets count only with {@code whole}. */
    public Optional<BigDecimal> best(long student, String problem, boolean whole) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM standings WHERE student = ? AND problem = ?", student, problem)
                .map((row, context) -> Optional.ofNullable(Columns.points(row, whole ? "score" : "open_score")))
                .findOne()
                .flatMap(points -> points));
    }

    /** By problem. Hidden datasets count only in the problems for which {@code whole} holds. */
    public Map<String, BigDecimal> best(long student, Predicate<String> whole) {
        return database.read(handle -> handle.select("SELECT * FROM standings WHERE student = ?", student)
                .reduceResultSet(new HashMap<String, BigDecimal>(), (best, row, context) -> {
                    String problem = row.getString("problem");
                    Optional.ofNullable(Columns.points(row, whole.test(problem) ? "score" : "open_score"))
                            .ifPresent(points -> best.put(problem, points));
                    return best;
                }));
    }

    /** Over the problems in {@code whole} with their hidden datasets, and those in {@code open} without. */
    public Slice<Place> ranking(List<String> whole, List<String> open, Slice.Request page) {
        return page.of(database.read(handle -> handle.select(
                        """
                        WITH whole AS (SELECT value FROM json_each(?)), open AS (SELECT value FROM json_each(?))
                        SELECT id, name, points, rank() OVER (ORDER BY points DESC) AS place FROM students JOIN (
                            SELECT student, coalesce(sum(iif(problem IN whole, score, open_score)), 0) AS points
                            FROM standings WHERE problem IN whole OR problem IN open GROUP BY student)
                        ON id = student ORDER BY place, sort_key, id LIMIT ? OFFSET ?""", Json.text(whole), Json.text(open), page.fetched(), page.cursor())
                .map((row, context) -> new Place(
                        row.getLong("place"),
                        row.getLong("id"),
                        row.getString("name"),
                        requireNonNull(Columns.points(row, "points"))))
                .list()));
    }

    public List<Effort> efforts() {
        return database.read(handle -> handle.select("""
                        SELECT student, problem, min(best) AS best, max(id = best AND state <> 'done') AS rejudging,
                            max(state <> 'done') AS waiting, max(verdict IS 'JE') AS failed FROM (
                            SELECT s.*, j.state, first_value(s.id) OVER (PARTITION BY student, problem ORDER BY score DESC NULLS LAST, s.id) AS best
                            FROM submissions s JOIN jobs j ON j.id = s.job WHERE student IS NOT NULL)
                        GROUP BY student, problem""")
                .map((row, context) -> new Effort(
                        row.getLong("student"),
                        row.getString("problem"),
                        row.getLong("best"),
                        row.getBoolean("rejudging"),
                        row.getBoolean("waiting"),
                        row.getBoolean("failed")))
                .list());
    }
}

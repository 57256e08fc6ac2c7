package gavel.internal.server.store;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.json.Json;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** What each student has earned on each problem, before any mark by hand. */
public record Standings(Database database) {
    /** One line of the scoreboard. Equal totals share a rank. */
    public record Place(long rank, long student, String name, BigDecimal total) {}

    /** After a change to this submission. */
    static void update(Handle handle, long submission) {
        handle.select("SELECT student, problem FROM submissions WHERE id = ? AND student IS NOT NULL", submission)
                .map((row, context) -> Map.entry(row.getLong("student"), row.getString("problem")))
                .findOne()
                .ifPresent(whose -> update(handle, whose.getKey(), whose.getValue()));
    }

    static void update(Handle handle, long student, String problem) {
        efforts(handle, problem, student).forEach(effort -> store(handle, problem, effort));
    }

    static void updateAll(Handle handle, String problem) {
        efforts(handle, problem, null).forEach(effort -> store(handle, problem, effort));
    }

    /** Who has no result yet has no line on the scoreboard. */
    private static void store(Handle handle, String problem, Effort effort) {
        if (effort.attempts().stream().anyMatch(attempt -> attempt.open() != null)) {
            handle.execute(
                    "INSERT OR REPLACE INTO standings VALUES (?, ?, ?, ?)",
                    effort.student(),
                    problem,
                    Columns.units(effort.earned(true).orElse(null)),
                    Columns.units(effort.earned(false).orElse(null)));
        }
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

    /** Of one student, or else of all who have handed something in. */
    public List<Effort> efforts(String problem, @Nullable Long student) {
        return database.read(handle -> efforts(handle, problem, student));
    }

    private static List<Effort> efforts(Handle handle, String problem, @Nullable Long student) {
        String whose = student == null
                ? "WHERE s.student IS NOT NULL"
                : "INDEXED BY submissions_by_student WHERE s.student = " + student;
        Map<Long, List<Effort.Attempt>> attempts = handle.select(
                        "SELECT id, student, submitted, basis, verdict, score, open_verdict, open_score, (SELECT state FROM jobs WHERE id = s.job) AS state FROM submissions s "
                                + whose + " AND s.problem = ? ORDER BY submitted, id",
                        problem)
                .reduceResultSet(new TreeMap<>(), (all, row, context) -> {
                    all.computeIfAbsent(row.getLong("student"), any -> new ArrayList<>())
                            .add(new Effort.Attempt(
                                    row.getLong("id"),
                                    Instant.ofEpochMilli(row.getLong("submitted")),
                                    Submission.grade(row, ""),
                                    Submission.grade(row, "open_"),
                                    row.getString("basis"),
                                    !"done".equals(row.getString("state"))));
                    return all;
                });
        return attempts.entrySet().stream()
                .map(own -> new Effort(own.getKey(), Schedules.of(handle, problem, own.getKey()), own.getValue()))
                .toList();
    }
}

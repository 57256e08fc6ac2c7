package gavel.internal.server.store;

import static java.util.stream.Collectors.groupingBy;

import gavel.internal.base.json.Json;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jdbi.v3.core.mapper.Nested;
import org.jspecify.annotations.Nullable;

/** What each student has earned on each problem, before any mark by hand. */
public record Standings(Database database) {
    /** One line of the scoreboard. Equal totals share a rank. */
    public record Place(long rank, long student, String name, BigDecimal total) {}

    /** One student's points on a problem, with and without its hidden datasets. */
    public record Points(
            String problem,
            @Nullable BigDecimal score,
            @Nullable BigDecimal openScore) {}

    /** A submission, with its student and the end of their extension. */
    public record AttemptRow(
            long student,
            @Nullable Instant extended,
            @Nested StudentAttempts.Attempt attempt) {}

    /** Brings the standing of this submission's student up to date. */
    void update(long submission) {
        database.find(Submission.class, Submission.SELECT + "WHERE s.id = ? AND s.student IS NOT NULL", submission)
                .ifPresent(found -> update(found.problem(), found.student()));
    }

    /** Brings one student's standing up to date, or everyone's if {@code student} is null. It takes a result to have one. */
    void update(String problem, @Nullable Long student) {
        for (StudentAttempts effort : efforts(problem, student)) {
            if (effort.attempts().stream().anyMatch(attempt -> attempt.open() != null)) {
                database.update(
                        "INSERT OR REPLACE INTO standings VALUES (?, ?, ?, ?)",
                        effort.student(),
                        problem,
                        effort.earned(true).orElse(null),
                        effort.earned(false).orElse(null));
            }
        }
    }

    /** Returns a student's points by problem. Hidden datasets count only in the problems for which {@code whole} holds. */
    public Map<String, BigDecimal> best(long student, Predicate<String> whole) {
        Map<String, BigDecimal> best = new HashMap<>();
        for (Points points : database.list(Points.class, "SELECT * FROM standings WHERE student = ?", student)) {
            Optional.ofNullable(whole.test(points.problem()) ? points.score() : points.openScore())
                    .ifPresent(score -> best.put(points.problem(), score));
        }
        return best;
    }

    /** Ranks the students over the problems in {@code whole} with their hidden datasets, and those in {@code open} without. */
    public Slice<Place> ranking(List<String> whole, List<String> open, Slice.Request page) {
        String sql = """
                WITH whole AS (SELECT value FROM json_each(?)), open AS (SELECT value FROM json_each(?))
                SELECT student, name, total, rank() OVER (ORDER BY total DESC) AS rank FROM students JOIN (
                    SELECT student, coalesce(sum(iif(problem IN whole, score, open_score)), 0) AS total
                    FROM standings WHERE problem IN whole OR problem IN open GROUP BY student)
                ON id = student ORDER BY rank, sort_key, id""";
        return page.of(database.list(Place.class, sql + page.sql(), Json.text(whole), Json.text(open)));
    }

    /** Returns what one student has handed in for a problem, or what each has if {@code student} is null. */
    public List<StudentAttempts> efforts(String problem, @Nullable Long student) {
        String whose = student == null
                ? "WHERE s.student IS NOT NULL"
                : "INDEXED BY submissions_by_student WHERE s.student = " + student;
        List<AttemptRow> rows =
                database.list(AttemptRow.class, """
                SELECT id, student, submitted, basis, verdict, score, open_verdict, open_score,
                       (SELECT state <> 'done' FROM jobs WHERE id = s.job) AS waiting,
                       (SELECT closes FROM extensions e WHERE e.problem = s.problem AND e.student = s.student) AS extended
                FROM submissions s\s""" + whose + " AND s.problem = ? ORDER BY submitted, id", problem);
        Schedule schedule = Schedule.of(database, problem);
        return rows.stream().collect(groupingBy(AttemptRow::student)).values().stream()
                .map(own -> new StudentAttempts(
                        own.get(0).student(),
                        schedule.extendedTo(own.get(0).extended()),
                        own.stream().map(AttemptRow::attempt).toList()))
                .toList();
    }
}

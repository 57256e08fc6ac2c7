package gavel.internal.server.store;

import java.time.Instant;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The problems' times, and single students' extensions. */
public record Schedules(Database database) {
    /** One student's later closing time. */
    public record Extension(long student, String name, Instant closes) {}

    /** As it holds for this student, or for everyone without one. */
    public Schedule of(String problem, @Nullable Account student) {
        return of(problem, student == null ? 0 : student.id());
    }

    public Schedule of(String problem, long student) {
        return database.read(handle -> of(handle, problem, student));
    }

    static Schedule of(Handle handle, String problem, long student) {
        return handle.select(
                        "SELECT s.*, e.closes AS extended FROM problems s LEFT JOIN extensions e ON e.problem = s.problem AND e.student = ? WHERE s.problem = ?",
                        student,
                        problem)
                .map((row, context) -> {
                    Schedule common = new Schedule(
                            Columns.time(row, "opens"),
                            Columns.time(row, "closes"),
                            row.getBoolean("revealed"),
                            Policy.of(row));
                    Instant extended = Columns.time(row, "extended");
                    return extended == null ? common : common.extendedTo(extended);
                })
                .findOne()
                .orElse(Schedule.ALWAYS);
    }

    public void set(String problem, @Nullable Instant opens, @Nullable Instant closes) {
        change(problem, "opens = ?, closes = ?", Columns.millis(opens), Columns.millis(closes), problem);
    }

    public void set(String problem, Policy policy) {
        change(
                problem,
                "late_penalty = ?, late_until = ?, counts = ?, attempts = ?, examples = ?",
                policy.latePenalty(),
                Columns.millis(policy.lateUntil()),
                policy.counts().name(),
                policy.attempts(),
                policy.examples(),
                problem);
    }

    /** The last of the values is the problem again. */
    private void change(String problem, String columns, @Nullable Object... values) {
        database.change(handle -> {
            handle.execute("INSERT OR IGNORE INTO problems (problem) VALUES (?)", problem);
            handle.execute("UPDATE problems SET " + columns + " WHERE problem = ?", values);
            Standings.updateAll(handle, problem);
        });
    }

    public void reveal(String problem, boolean revealed) {
        database.update(
                "INSERT INTO problems (problem, revealed) VALUES (?, ?) ON CONFLICT DO UPDATE SET revealed = excluded.revealed",
                problem,
                revealed);
    }

    /** Without a time, the extension is taken back. */
    public void extend(String problem, Account student, @Nullable Instant closes) {
        database.change(handle -> {
            if (closes == null) {
                handle.execute("DELETE FROM extensions WHERE problem = ? AND student = ?", problem, student.id());
            } else {
                handle.execute(
                        "INSERT OR REPLACE INTO extensions VALUES (?, ?, ?)",
                        problem,
                        student.id(),
                        closes.toEpochMilli());
            }
            Standings.update(handle, student.id(), problem);
        });
    }

    public Slice<Extension> extensions(String problem, Slice.Request page) {
        return page.of(database.read(handle -> handle.select(
                        "SELECT student, name, closes FROM extensions JOIN students ON id = student WHERE problem = ? ORDER BY sort_key, id LIMIT ? OFFSET ?",
                        problem,
                        page.fetched(),
                        page.cursor())
                .map((row, context) -> new Extension(
                        row.getLong("student"), row.getString("name"), Instant.ofEpochMilli(row.getLong("closes"))))
                .list()));
    }
}

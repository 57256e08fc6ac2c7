package gavel.internal.server.store;

import com.google.common.collect.ObjectArrays;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The problems' times and policies, and single students' extensions. */
public record Schedules(Database database, Standings standings) {
    /** One student's later closing time. */
    public record Extension(long student, String name, Instant closes) {}

    /** Returns the schedule with this student's extension; without a student, the one for everyone. */
    public Schedule of(String problem, @Nullable Long student) {
        return Schedule.of(database, problem).extendedTo(student == null ? null : extension(problem, student));
    }

    private @Nullable Instant extension(String problem, long student) {
        return database.find(
                        Instant.class,
                        "SELECT closes FROM extensions WHERE problem = ? AND student = ?",
                        problem,
                        student)
                .orElse(null);
    }

    public void set(String problem, @Nullable Instant opens, @Nullable Instant closes) {
        change(problem, "opens = ?, closes = ?", opens, closes);
    }

    public void set(String problem, Policy policy) {
        change(
                problem,
                "late_penalty = ?, late_until = ?, counts = ?, attempts = ?, examples = ?",
                policy.latePenalty(),
                policy.lateUntil(),
                policy.counts(),
                policy.attempts(),
                policy.examples());
    }

    public void reveal(String problem, boolean revealed) {
        change(problem, "revealed = ?", revealed);
    }

    private void change(String problem, String columns, @Nullable Object... values) {
        database.change(() -> {
            database.update("INSERT OR IGNORE INTO problems (problem) VALUES (?)", problem);
            database.update(
                    "UPDATE problems SET " + columns + " WHERE problem = ?", ObjectArrays.concat(values, problem));
            standings.update(problem, null);
        });
    }

    /** Gives a student an extension, or takes it back if {@code closes} is null. */
    public void extend(String problem, long student, @Nullable Instant closes) {
        database.change(() -> {
            database.update("DELETE FROM extensions WHERE problem = ? AND student = ?", problem, student);
            if (closes != null) {
                database.update("INSERT INTO extensions VALUES (?, ?, ?)", problem, student, closes);
            }
            standings.update(problem, student);
        });
    }

    public Slice<Extension> extensions(String problem, Slice.Request page) {
        return page.of(database.list(
                Extension.class,
                "SELECT student, name, closes FROM extensions JOIN students ON id = student WHERE problem = ? ORDER BY sort_key, id"
                        + page.sql(),
                problem));
    }
}

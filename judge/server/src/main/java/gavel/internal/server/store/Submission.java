package gavel.internal.server.store;

import static java.util.stream.Collectors.joining;

import gavel.internal.run.Verdict;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One upload, and how far its judging is.
 *
 * @param student null for the teacher's own, or an assistant's
 * @param sender who sent it for the student; null if they did themselves
 * @param job its newest
 * @param whole of the newest result, if there is one yet
 * @param open the same without the hidden datasets
 * @param hasOpenPart whether only hidden datasets are still to be judged
 * @param cancelled who cancelled its newest job, if anyone did
 */
public record Submission(
        long id,
        @Nullable Long student,
        String author,
        @Nullable String sender,
        String problem,
        String fileName,
        String fileHash,
        Instant submitted,
        long job,
        Status status,

        @Nullable Grade whole,
        @Nullable Grade open,
        boolean hasOpenPart,
        @Nullable String cancelled) {

    public enum Status {
        QUEUED,
        RUNNING,
        DONE;

        static Status of(ResultSet row) throws SQLException {
            return switch (row.getString("state")) {
                case "done" -> DONE;
                case "running" -> RUNNING;
                default -> QUEUED;
            };
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Which submissions are meant. What is null does not narrow them. */
    public record Filter(
            @Nullable Long student,
            @Nullable String problem,
            @Nullable Verdict verdict,
            @Nullable Long id) {
        /** The condition on the table "s", for a statement that is given {@link #values}. */
        String sql() {
            return values().keySet().stream()
                    .map(column -> " AND s." + column + " = :" + column)
                    .collect(joining("", "TRUE", ""));
        }

        Map<String, Object> values() {
            Map<String, Object> values = new TreeMap<>();
            Optional.ofNullable(student).ifPresent(value -> values.put("student", value));
            Optional.ofNullable(problem).ifPresent(value -> values.put("problem", value));
            Optional.ofNullable(verdict).ifPresent(value -> values.put("verdict", value.name()));
            Optional.ofNullable(id).ifPresent(value -> values.put("id", value));
            return values;
        }
    }

    static final String SELECT =
            "SELECT s.*, j.state, coalesce(a.name, s.sender, 'The teacher') AS author FROM jobs j JOIN submissions s ON j.id = s.job AND s.id = j.submission LEFT JOIN students a ON a.id = s.student ";

    static Submission of(ResultSet row, org.jdbi.v3.core.statement.StatementContext context) throws SQLException {
        return new Submission(
                row.getLong("id"),
                Columns.number(row, "student"),
                row.getString("author"),
                Columns.number(row, "student") == null ? null : row.getString("sender"),
                row.getString("problem"),
                row.getString("file_name"),
                row.getString("file_hash"),
                Instant.ofEpochMilli(row.getLong("submitted")),
                row.getLong("job"),
                Status.of(row),
                grade(row, ""),
                grade(row, "open_"),
                row.getString("open_part") != null,
                row.getString("cancelled"));
    }

    static @Nullable Grade grade(ResultSet row, String prefix) throws SQLException {
        String verdict = row.getString(prefix + "verdict");
        return verdict == null ? null : new Grade(Verdict.valueOf(verdict), Columns.points(row, prefix + "score"));
    }

    public boolean isDone() {
        return status == Status.DONE;
    }
}

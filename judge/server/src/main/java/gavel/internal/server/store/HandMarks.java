package gavel.internal.server.store;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;

/** The marks and comments that were given by hand. No result touches them. */
public record HandMarks(Database database) {
    private static final RowMapper<HandMark> ROW = (row, context) -> new HandMark(
            row.getLong("student"),
            Columns.points(row, "score"),
            row.getString("comment"),
            row.getString("marker"),
            Instant.ofEpochMilli(row.getLong("marked")));

    /**
     * One student's on one problem.
     *
     * @param score takes the place of the points and of their penalty; null if it is only a comment
     */
    public record HandMark(long student, @Nullable BigDecimal score, String comment, String marker, Instant marked) {}

    public void put(String problem, HandMark mark) {
        database.update(
                "INSERT OR REPLACE INTO marks VALUES (?, ?, ?, ?, ?, ?)",
                mark.student(),
                problem,
                Columns.units(mark.score()),
                mark.comment(),
                mark.marker(),
                mark.marked().toEpochMilli());
    }

    public void remove(String problem, long student) {
        database.update("DELETE FROM marks WHERE problem = ? AND student = ?", problem, student);
    }

    public Optional<HandMark> of(String problem, long student) {
        return database.read(
                handle -> handle.select("SELECT * FROM marks WHERE problem = ? AND student = ?", problem, student)
                        .map(ROW)
                        .findOne());
    }

    public List<HandMark> of(String problem) {
        return database.read(handle -> handle.select("SELECT * FROM marks WHERE problem = ?", problem)
                .map(ROW)
                .list());
    }
}

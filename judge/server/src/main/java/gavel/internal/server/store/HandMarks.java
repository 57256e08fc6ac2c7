package gavel.internal.server.store;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The marks and comments that were given by hand. Judging never changes them. */
public record HandMarks(Database database) {
    /**
     * One student's mark on one problem.
     *
     * @param score replaces the judged points and their late penalty; null if there is only a comment
     */
    public record HandMark(
            @JsonIgnore long student, @Nullable BigDecimal score, String comment, String marker, Instant marked) {}

    public void put(String problem, HandMark mark) {
        database.update(
                "INSERT OR REPLACE INTO marks VALUES (?, ?, ?, ?, ?, ?)",
                mark.student(),
                problem,
                mark.score(),
                mark.comment(),
                mark.marker(),
                mark.marked());
    }

    public void remove(String problem, long student) {
        database.update("DELETE FROM marks WHERE problem = ? AND student = ?", problem, student);
    }

    public Optional<HandMark> of(String problem, long student) {
        return database.find(HandMark.class, "SELECT * FROM marks WHERE problem = ? AND student = ?", problem, student);
    }

    public List<HandMark> of(String problem) {
        return database.list(HandMark.class, "SELECT * FROM marks WHERE problem = ?", problem);
    }
}

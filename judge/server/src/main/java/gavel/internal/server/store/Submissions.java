package gavel.internal.server.store;

import gavel.internal.base.cache.Key;
import gavel.internal.base.unit.Size;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** What was handed in. */
public record Submissions(Database database) {
    /** What a student has in the store already. */
    public record Holding(int waiting, Size stored) {}

    /** Stores it with its first job, unless {@code admission} throws. Gives its id. */
    public long add(
            @Nullable Account student,
            String problem,
            String fileName,
            byte[] file,
            Instant now,
            Consumer<Holding> admission) {
        String hash = Key.ofContent(file);
        return database.write(handle -> {
            if (student != null) {
                admission.accept(holding(handle, student));
            }
            handle.execute("INSERT OR IGNORE INTO files VALUES (?, ?)", hash, file);
            long id = handle.select(
                            "INSERT INTO submissions (student, problem, file_name, file_hash, file_size, submitted) VALUES (?, ?, ?, ?, ?, ?) RETURNING id",
                            student == null ? null : student.id(),
                            problem,
                            fileName,
                            hash,
                            file.length,
                            now.toEpochMilli())
                    .mapTo(long.class)
                    .one();
            Jobs.add(handle, id, student == null ? Jobs.TEACHERS_LANE : student.id());
            return id;
        });
    }

    private static Holding holding(Handle handle, Account student) {
        return handle.select(
                        "SELECT total(j.lane = s.student AND j.state NOT IN ('done', 'parked')), total(file_size) FROM submissions s JOIN jobs j ON j.id = s.job WHERE student = ?",
                        student.id())
                .map((row, context) -> new Holding(row.getInt(1), new Size(row.getLong(2))))
                .one();
    }

    public Optional<Submission> withId(long id) {
        return database.read(handle -> handle.select(Submission.SELECT + "WHERE s.id = ?", id)
                .map(Submission::of)
                .findOne());
    }

    /** The newest first. The cursor is an id, so that new submissions do not shift the pages. */
    public Slice<Submission> list(Submission.Filter filter, Slice.Request page) {
        // Left to itself, SQLite would rather avoid sorting one student's few rows than use the index that finds them.
        String index = filter.student() == null ? "" : "INDEXED BY submissions_by_student";
        String ids = "SELECT id FROM submissions s " + index + " WHERE id < :before AND " + filter.sql()
                + " ORDER BY id DESC LIMIT :most";
        return page.of(
                database.read(handle -> handle.createQuery(
                                Submission.SELECT + "WHERE s.id IN (" + ids + ") ORDER BY s.id DESC")
                        .bindMap(filter.values())
                        .bind("before", page.cursor() == 0 ? Long.MAX_VALUE : page.cursor())
                        .bind("most", page.fetched())
                        .map(Submission::of)
                        .list()),
                Submission::id);
    }

    public Optional<byte[]> file(String hash) {
        return database.read(handle -> handle.select("SELECT content FROM files WHERE hash = ?", hash)
                .mapTo(byte[].class)
                .findOne());
    }

    /** How many were last judged on another version of the problem. */
    public long outdated(String problem, String basis) {
        String count = "(SELECT count(*) FROM submissions WHERE problem = :problem AND basis ";
        return database.read(handle -> handle.createQuery("SELECT " + count + "< :basis) + " + count + "> :basis)")
                .bind("problem", problem)
                .bind("basis", basis)
                .mapTo(long.class)
                .one());
    }

    public long judgeErrors() {
        return database.read(handle -> handle.select("SELECT count(*) FROM submissions WHERE verdict = 'JE'")
                .mapTo(long.class)
                .one());
    }

    /** None is ever deleted, so the highest id is their number. */
    public long count() {
        return database.read(handle -> handle.select("SELECT coalesce(max(id), 0) FROM submissions")
                .mapTo(long.class)
                .one());
    }
}

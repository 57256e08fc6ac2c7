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
    /** What a student has in the store already, and how many attempts they have used on one problem. */
    public record Holding(int waiting, Size stored, long attempts) {}

    /**
     * What is handed in.
     *
     * @param sender the name of the teacher or assistant who sends it; null if the student does
     */
    @SuppressWarnings("ArrayRecordComponent") // It is only passed on, and never compared.
    public record Entry(
            @Nullable Account student,
            @Nullable String sender,
            String problem,
            String fileName,
            byte[] file,
            Instant time) {}

    /** Stores it with its first job, unless {@code admission} throws. Gives its id. */
    public long add(Entry entry, Consumer<Holding> admission) {
        String hash = Key.ofContent(entry.file());
        Account student = entry.student();
        return database.write(handle -> {
            if (student != null) {
                admission.accept(holding(handle, student, entry.problem()));
            }
            handle.execute("INSERT OR IGNORE INTO files VALUES (?, ?)", hash, entry.file());
            long id = Ids.next(handle, "submissions");
            handle.execute(
                    "INSERT INTO submissions (id, student, sender, problem, file_name, file_hash, file_size, submitted) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                    id,
                    student == null ? null : student.id(),
                    entry.sender(),
                    entry.problem(),
                    entry.fileName(),
                    hash,
                    entry.file().length,
                    entry.time().toEpochMilli());
            Jobs.add(handle, id, student == null ? Jobs.TEACHERS_LANE : student.id());
            Standings.update(handle, id);
            return id;
        });
    }

    public Holding holding(Account student, String problem) {
        return database.read(handle -> holding(handle, student, problem));
    }

    /** One that the judge failed on, as far as the student can see, uses no attempt. */
    private static Holding holding(Handle handle, Account student, String problem) {
        return handle.select(
                        "SELECT total(j.lane = s.student AND j.state NOT IN ('done', 'parked')), total(file_size), total(problem = ? AND open_verdict IS NOT 'JE')"
                                + " FROM submissions s JOIN jobs j ON j.id = s.job WHERE student = ?",
                        problem,
                        student.id())
                .map((row, context) -> new Holding(row.getInt(1), new Size(row.getLong(2)), row.getLong(3)))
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

    /** Whether one of this student's was last judged on another version of the problem. */
    public boolean hasOutdated(long student, String problem, String basis) {
        return database.read(handle -> handle.select(
                        "SELECT EXISTS (SELECT 1 FROM submissions INDEXED BY submissions_by_student WHERE student = ? AND problem = ? AND basis <> ?)",
                        student,
                        problem,
                        basis)
                .mapTo(boolean.class)
                .one());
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
        return database.read(
                handle -> handle.select("SELECT count(*) FROM submissions WHERE verdict = 'JE' AND cancelled IS NULL")
                        .mapTo(long.class)
                        .one());
    }

    public long count() {
        return database.read(handle -> handle.select("SELECT count(*) FROM submissions")
                .mapTo(long.class)
                .one());
    }

    /** Also those of students who have been removed. */
    public long everStored() {
        return database.read(handle -> Ids.last(handle, "submissions"));
    }
}

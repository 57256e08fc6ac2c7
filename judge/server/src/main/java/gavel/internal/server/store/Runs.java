package gavel.internal.server.store;

import gavel.internal.base.cache.Key;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.ResultJson;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;

/** Programs that are only tried out. They wait in the order in which they came, and no mark depends on them. */
public record Runs(Database database) {
    /** Of each person's, so many stay. */
    private static final int KEPT = 20;

    private static final String COLUMNS = "id, owner, problem, state, tries, file_name, file_hash, input, result";

    private static final RowMapper<Run> ROW = (row, context) -> new Run(
            row.getLong("id"),
            row.getString("owner"),
            row.getString("problem"),
            Submission.Status.of(row),
            row.getInt("tries"),
            row.getString("file_name"),
            row.getString("file_hash"),
            row.getString("input"),
            Optional.ofNullable(row.getString("result")).map(ResultJson::read).orElse(null));

    /**
     * One of them.
     *
     * @param input null for the samples
     * @param result as its owner may see it; null until it is done
     */
    public record Run(
            long id,
            String owner,
            String problem,
            Submission.Status status,
            int tries,
            String fileName,
            String fileHash,
            @Nullable String input,
            @Nullable Result result) {}

    /** How many of one person's are not done, and how many came in the last minute. */
    public record Use(int waiting, int lately) {}

    /** Stores it, unless {@code admission} throws. Gives its id. */
    public long add(
            String owner,
            String problem,
            String fileName,
            byte[] file,
            @Nullable String input,
            Consumer<Use> admission) {
        String hash = Key.ofContent(file);
        Instant now = Instant.now();
        return database.write(handle -> {
            admission.accept(handle.select(
                            "SELECT total(state <> 'done'), total(created > ?) FROM runs WHERE owner = ?",
                            now.minusSeconds(60).toEpochMilli(),
                            owner)
                    .map((row, context) -> new Use(row.getInt(1), row.getInt(2)))
                    .one());
            long id = Ids.next(handle, "jobs");
            Ids.take(handle, "jobs", id);
            handle.execute(
                    "INSERT INTO runs (id, owner, problem, created, state, file_name, file_hash, input, content) VALUES (?, ?, ?, ?, 'queued', ?, ?, ?, ?)",
                    id,
                    owner,
                    problem,
                    now.toEpochMilli(),
                    fileName,
                    hash,
                    input,
                    file);
            handle.execute(
                    "DELETE FROM runs WHERE state = 'done' AND id IN (SELECT id FROM runs WHERE owner = ? ORDER BY id DESC LIMIT -1 OFFSET ?)",
                    owner,
                    KEPT);
            return id;
        });
    }

    public Optional<Run> withId(long id) {
        return database.read(handle -> handle.select("SELECT " + COLUMNS + " FROM runs WHERE id = ?", id)
                .map(ROW)
                .findOne());
    }

    /** Of one that is being run. */
    public Optional<byte[]> file(String hash) {
        return database.read(handle -> handle.select(
                        "SELECT content FROM runs WHERE state IN ('queued', 'sent', 'running') AND file_hash = ? LIMIT 1",
                        hash)
                .mapTo(byte[].class)
                .findOne());
    }

    /** The next in turn. */
    public List<Long> queued(int most) {
        return ids("state = 'queued' ORDER BY id LIMIT " + most);
    }

    /** Those that wait in the broker. */
    public List<Long> sent() {
        return ids("state = 'sent'");
    }

    public List<Long> running() {
        return ids("state = 'running'");
    }

    private List<Long> ids(String condition) {
        return database.read(handle -> handle.select("SELECT id FROM runs WHERE " + condition)
                .mapTo(long.class)
                .list());
    }

    /** How many are not done. */
    public long unfinished() {
        return ids("state IN ('queued', 'sent', 'running')").size();
    }

    /** A worker may have been quicker than the broker's confirmation, so only one that still waits is marked. */
    public void markSent(List<Long> runs) {
        move(runs, "state = 'queued'", "sent");
    }

    public void putBack(List<Long> runs) {
        move(runs, "state IN ('sent', 'running')", "queued");
    }

    private void move(List<Long> runs, String from, String to) {
        if (!runs.isEmpty()) {
            database.change(handle ->
                    runs.forEach(id -> handle.execute("UPDATE runs SET state = ? WHERE id = ? AND " + from, to, id)));
        }
    }

    /** Begins a try of the next, if one waits. */
    public Optional<Run> startNext() {
        return start("id = (SELECT min(id) FROM runs WHERE state = 'queued')");
    }

    /** Begins a try of this one, unless it is done. */
    public Optional<Run> start(long id) {
        return start("state <> 'done' AND id = " + id);
    }

    private Optional<Run> start(String which) {
        return database.write(handle -> handle.select(
                        "UPDATE runs SET state = 'running', tries = tries + 1 WHERE " + which + " RETURNING " + COLUMNS)
                .map(ROW)
                .findOne());
    }

    /** Only its first result is kept. */
    public void finish(long id, Result result) {
        database.update(
                "UPDATE runs SET state = 'done', result = ?, content = NULL WHERE id = ? AND state <> 'done'",
                ResultJson.text(result),
                id);
    }

    public void remove(long id) {
        database.update("DELETE FROM runs WHERE id = ?", id);
    }
}

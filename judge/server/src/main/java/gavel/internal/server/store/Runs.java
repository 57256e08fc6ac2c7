package gavel.internal.server.store;

import gavel.internal.base.cache.Key;
import gavel.internal.base.json.Json;
import gavel.internal.judge.result.Result;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Programs that are only tried out. No mark depends on them. */
public record Runs(Database database, Jobs jobs) {
    /** How many of each person's runs are kept. */
    private static final int KEPT = 20;

    /**
     * A run. It has the id of its job.
     *
     * @param input null for the samples
     * @param result as its owner may see it; null until it is done
     */
    public record Run(
            long id,
            String owner,
            String problem,
            Submission.Status status,
            String fileName,
            @Nullable String input,
            @Nullable Result result) {}

    /** How many of one person's runs are not done, and how many came in the last minute. */
    public record Usage(int waiting, int lastMinute) {}

    /** Stores and queues a run, unless {@code admission} throws. Returns its id. */
    public long add(
            String owner,
            String problem,
            String fileName,
            byte[] file,
            @Nullable String input,
            Consumer<Usage> admission) {
        String hash = Key.ofContent(file);
        Instant now = Instant.now();
        return database.transaction(() -> {
            admission.accept(database.one(
                    Usage.class,
                    "SELECT total(result IS NULL) AS waiting, total(created > ?) AS last_minute FROM runs WHERE owner = ?",
                    now.minusSeconds(60),
                    owner));
            long id = jobs.addRun();
            database.update(
                    "INSERT INTO runs VALUES (?, ?, ?, ?, ?, ?, ?, NULL, ?)",
                    id,
                    owner,
                    problem,
                    now,
                    fileName,
                    hash,
                    input,
                    file);
            database.update(
                    "DELETE FROM jobs WHERE state = 'done' AND id IN (SELECT id FROM runs WHERE owner = ? ORDER BY id DESC LIMIT -1 OFFSET ?)",
                    owner,
                    KEPT);
            return id;
        });
    }

    public Optional<Run> withId(long id) {
        return database.find(
                Run.class,
                "SELECT id, owner, problem, file_name, input, result, " + Jobs.STATUS
                        + " FROM runs JOIN jobs j USING (id) WHERE id = ?",
                id);
    }

    /** Returns the file of a run that is not done. */
    Optional<byte[]> file(String hash) {
        return database.find(
                byte[].class, "SELECT content FROM runs WHERE file_hash = ? AND content IS NOT NULL LIMIT 1", hash);
    }

    /** Ends a run's job with this result, unless it has one already. */
    public void finish(long id, Result result) {
        database.change(() -> {
            if (jobs.end(id)) {
                database.update("UPDATE runs SET result = ?, content = NULL WHERE id = ?", Json.text(result), id);
            }
        });
    }
}

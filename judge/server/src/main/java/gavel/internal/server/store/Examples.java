package gavel.internal.server.store;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;

/** The small failing inputs that were asked for, each for the result of one job. */
public record Examples(Database database) {
    /** The text is empty while it is {@code pending}, and if none was found. */
    public record Example(boolean pending, String text) {}

    /** A job's is looked for only once. */
    public void ask(long job) {
        database.update("INSERT OR IGNORE INTO examples VALUES (?, NULL)", job);
    }

    public Optional<Example> of(long job) {
        return database.read(handle -> handle.select("SELECT text FROM examples WHERE job = ?", job)
                .map((row, context) ->
                        new Example(row.getString("text") == null, requireNonNullElse(row.getString("text"), "")))
                .findOne());
    }

    public void put(long job, String text) {
        database.update("UPDATE examples SET text = ? WHERE job = ?", text, job);
    }

    /** So that it can be asked for again. */
    public void forget(long job) {
        database.update("DELETE FROM examples WHERE job = ?", job);
    }

    /** At the start: a search may be what stopped the last server. */
    public void forgetPending() {
        database.update("DELETE FROM examples WHERE text IS NULL");
    }
}

package gavel.internal.server.store;

import java.util.Optional;

/** The small failing inputs that students asked for, each for the result of one job. */
public record FailingInputs(Database database) {
    /** The text is empty while the search is {@code pending}, and if it found nothing. */
    public record FailingInput(boolean pending, String text) {}

    /** Notes that a search has begun, unless there was one for this job before. */
    public void ask(long job) {
        database.update("INSERT OR IGNORE INTO examples VALUES (?, NULL)", job);
    }

    public Optional<FailingInput> of(long job) {
        return database.find(
                FailingInput.class,
                "SELECT text IS NULL AS pending, coalesce(text, '') AS text FROM examples WHERE job = ?",
                job);
    }

    public void put(long job, String text) {
        database.update("UPDATE examples SET text = ? WHERE job = ?", text, job);
    }

    /** Forgets a search, so that it can be asked for again. */
    public void forget(long job) {
        database.update("DELETE FROM examples WHERE job = ?", job);
    }

    /** Forgets the unfinished searches. They are not resumed at a start, since one may be what stopped the last server. */
    public void forgetPending() {
        database.update("DELETE FROM examples WHERE text IS NULL");
    }
}

package gavel.internal.server.store;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The browsers that are signed in. */
public record SignIns(Database database) {
    public static final Duration LASTING = Duration.ofDays(30);
    private static final int MOST_FOR_ONE_TOKEN = 20;

    /** Opens a session for this token, and returns the session's key. */
    public String open(String tokenHash) {
        String key = Secrets.fresh();
        database.change(() -> {
            database.update(
                    "INSERT INTO sessions VALUES (?, ?, ?)",
                    Secrets.hash(key),
                    tokenHash,
                    Instant.now().plus(LASTING));
            database.update(
                    "DELETE FROM sessions WHERE hash IN (SELECT hash FROM sessions WHERE token_hash = ? ORDER BY expires DESC LIMIT -1 OFFSET ?)",
                    tokenHash,
                    MOST_FOR_ONE_TOKEN);
        });
        return key;
    }

    /** Returns the hash of the token that opened this session. */
    public Optional<String> token(String key) {
        return database.find(
                String.class,
                "SELECT token_hash FROM sessions WHERE hash = ? AND expires > ?",
                Secrets.hash(key),
                Instant.now());
    }

    public void end(String key) {
        database.update("DELETE FROM sessions WHERE hash = ?", Secrets.hash(key));
    }
}

package gavel.internal.server.store;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The browsers that are signed in. */
public record SignIns(Database database) {
    public static final Duration LASTING = Duration.ofDays(30);
    private static final int MOST_FOR_ONE_TOKEN = 20;

    /** Gives the new session's key. */
    public String open(String tokenHash) {
        String key = Secrets.fresh();
        return database.write(handle -> {
            handle.execute(
                    "INSERT INTO sessions VALUES (?, ?, ?)",
                    Secrets.hash(key),
                    tokenHash,
                    Instant.now().plus(LASTING).toEpochMilli());
            handle.execute(
                    "DELETE FROM sessions WHERE hash IN (SELECT hash FROM sessions WHERE token_hash = ? ORDER BY expires DESC LIMIT -1 OFFSET ?)",
                    tokenHash,
                    MOST_FOR_ONE_TOKEN);
            return key;
        });
    }

    /** The hash of the token that opened this session. */
    public Optional<String> token(String key) {
        return database.read(handle -> handle.select(
                        "SELECT token_hash FROM sessions WHERE hash = ? AND expires > ?",
                        Secrets.hash(key),
                        Instant.now().toEpochMilli())
                .mapTo(String.class)
                .findOne());
    }

    public void end(String key) {
        database.update("DELETE FROM sessions WHERE hash = ?", Secrets.hash(key));
    }
}

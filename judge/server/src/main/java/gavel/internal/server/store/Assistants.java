package gavel.internal.server.store;

import java.util.List;
import java.util.Optional;

/** The people who read and mark beside the teacher. */
public record Assistants(Database database) {
    public record Assistant(long id, String name) {}

    /** An assistant's new token. It is shown once, and stored only as a hash. */
    public record Invitation(Assistant assistant, String token) {}

    /** Adds an assistant. If the name is known, that assistant gets a new token, which ends their old one and its sessions. */
    public Invitation invite(String name) {
        String token = Secrets.fresh();
        String sql =
                "INSERT INTO assistants (name, token_hash) VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET token_hash = excluded.token_hash RETURNING *";
        return new Invitation(
                database.transaction(() -> database.one(Assistant.class, sql, name, Secrets.hash(token))), token);
    }

    /** Returns false if there is no such assistant. The marks that they gave stay. */
    public boolean remove(long id) {
        return database.update("DELETE FROM assistants WHERE id = ?", id) > 0;
    }

    public List<Assistant> all() {
        return database.list(Assistant.class, "SELECT * FROM assistants ORDER BY name");
    }

    public Optional<Assistant> withToken(String tokenHash) {
        return database.find(Assistant.class, "SELECT * FROM assistants WHERE token_hash = ?", tokenHash);
    }
}

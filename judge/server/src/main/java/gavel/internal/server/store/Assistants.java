package gavel.internal.server.store;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;

/** Those who read and mark beside the teacher. */
public record Assistants(Database database) {
    private static final RowMapper<Assistant> ROW =
            (row, context) -> new Assistant(row.getLong("id"), row.getString("name"));

    public record Assistant(long id, String name) {}

    /** The token is shown once, and stored only as a hash. */
    public record Invitation(Assistant assistant, String token) {}

    /** One of that name gets a new token, and their old one and its sessions end. */
    public Invitation invite(String name) {
        String token = Secrets.fresh();
        return new Invitation(
                database.write(handle -> handle.select(
                                "INSERT INTO assistants (name, token_hash) VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET token_hash = excluded.token_hash RETURNING *",
                                name,
                                Secrets.hash(token))
                        .map(ROW)
                        .one()),
                token);
    }

    /** False if there is none of that id. The marks that they gave stay. */
    public boolean remove(long id) {
        return database.update("DELETE FROM assistants WHERE id = ?", id) > 0;
    }

    public List<Assistant> all() {
        return database.read(handle ->
                handle.select("SELECT * FROM assistants ORDER BY name").map(ROW).list());
    }

    public Optional<Assistant> withToken(String tokenHash) {
        return database.read(handle -> handle.select("SELECT * FROM assistants WHERE token_hash = ?", tokenHash)
                .map(ROW)
                .findOne());
    }
}

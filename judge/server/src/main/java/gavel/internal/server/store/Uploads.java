package gavel.internal.server.store;

import gavel.internal.author.Finding;
import gavel.internal.author.Findings;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.json.Json;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The problems that came as a zip. */
public record Uploads(Database database) {
    /** When one came, and what checking it showed. */
    public record Upload(String problem, Instant uploaded, Findings findings) {}

    /** One that takes another's place keeps that place in the order. */
    public void put(Upload upload, byte[] zip) {
        database.update(
                "INSERT INTO uploads VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET uploaded = excluded.uploaded, findings = excluded.findings, content = excluded.content",
                upload.problem(),
                upload.uploaded().toEpochMilli(),
                Json.text(upload.findings().checks()),
                zip);
    }

    public boolean remove(String problem) {
        return database.update("DELETE FROM uploads WHERE problem = ?", problem) > 0;
    }

    /** In the order in which they first came. */
    public List<String> names() {
        return database.read(handle -> handle.select("SELECT problem FROM uploads ORDER BY rowid")
                .mapTo(String.class)
                .list());
    }

    public Optional<Upload> of(String problem) {
        return database.read(handle -> handle.select(
                        "SELECT uploaded, findings FROM uploads WHERE problem = ?", problem)
                .map((row, context) -> new Upload(
                        problem, Instant.ofEpochMilli(row.getLong("uploaded")), findings(row.getString("findings"))))
                .findOne());
    }

    private static Findings findings(String json) {
        try {
            return new Findings(Json.mapper()
                    .readTree(json)
                    .valueStream()
                    .map(check -> new Finding(
                            check.path("name").asText(),
                            Finding.Status.valueOf(check.path("status").asText().toUpperCase(Locale.ROOT)),
                            check.path("detail").asText()))
                    .toList());
        } catch (IOException e) {
            throw new JudgeFailure("Reading the database", e);
        }
    }

    public Optional<byte[]> zip(String problem) {
        return database.read(handle -> handle.select("SELECT content FROM uploads WHERE problem = ?", problem)
                .mapTo(byte[].class)
                .findOne());
    }
}

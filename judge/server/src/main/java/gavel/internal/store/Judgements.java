package gavel.internal.store;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import gavel.internal.fault.JudgeFailure;
import gavel.internal.result.Json;
import gavel.internal.result.Result;
import gavel.internal.result.ResultJson;
import java.io.IOException;
import java.time.Instant;
import java.util.Optional;

/** Every result that a submission has had. */
public record Judgements(Database database) {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(com.fasterxml.jackson.databind.DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    /**
     * Ends the job with this result. False if the job has one already, or was dropped.
     *
     * @param open the result's grade without the hidden datasets
     */
    public boolean add(Jobs.Job job, Judgement judgement, Grade open) {
        String json = Json.text(ResultJson.of(judgement.result()));
        Grade whole = Grade.of(judgement.result());
        return database.write(handle -> {
            if (!Jobs.end(handle, job.id())) {
                return false;
            }
            handle.execute(
                    "INSERT INTO results VALUES (?, ?, ?, ?, ?, ?, ?)",
                    job.id(),
                    job.submission(),
                    judgement.judged().toEpochMilli(),
                    judgement.worker(),
                    judgement.toolchains(),
                    judgement.basis(),
                    json);
            handle.execute(
                    "UPDATE submissions SET basis = ?, verdict = ?, score = ?, open_verdict = ?, open_score = ? WHERE id = ?",
                    judgement.basis(),
                    whole.verdict().name(),
                    Columns.units(whole.score()),
                    open.verdict().name(),
                    Columns.units(open.score()),
                    job.submission());
            Standings.update(handle, job.submission());
            return true;
        });
    }

    /** The newest first. */
    public Slice<Judgement> of(long submission, Slice.Wish wish) {
        return wish.of(database.read(handle -> handle.select(
                        "SELECT * FROM results WHERE submission = ? ORDER BY job DESC LIMIT ? OFFSET ?",
                        submission,
                        wish.fetched(),
                        wish.cursor())
                .map((row, context) -> new Judgement(
                        parse(row.getString("json")),
                        Instant.ofEpochMilli(row.getLong("judged")),
                        row.getString("worker"),
                        row.getString("toolchains"),
                        row.getString("basis")))
                .list()));
    }

    public Optional<Judgement> newest(long submission) {
        return of(submission, new Slice.Wish(0, 1)).items().stream().findFirst();
    }

    private static Result parse(String json) {
        try {
            return ResultJson.read(JSON.readTree(json));
        } catch (IOException e) {
            throw new JudgeFailure("Reading a stored result", e);
        }
    }
}

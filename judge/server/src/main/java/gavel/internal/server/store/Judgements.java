package gavel.internal.server.store;

import gavel.internal.base.json.Json;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.ResultJson;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Every result that a submission has had. */
public record Judgements(Database database) {

    /**
     * Ends the job with this result. False if the job has one already, or was dropped.
     *
     * @param open the result's grade without the hidden datasets
     * @param cancelled who stopped the job, if that is all that the result says
     */
    public boolean add(Jobs.Job job, Judgement judgement, Grade open, @Nullable String cancelled) {
        String json = ResultJson.text(judgement.result());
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
                    "UPDATE submissions SET basis = ?, verdict = ?, score = ?, open_verdict = ?, open_score = ?, open_part = NULL, cancelled = ? WHERE id = ?",
                    judgement.basis(),
                    whole.verdict().name(),
                    Columns.units(whole.score()),
                    open.verdict().name(),
                    Columns.units(open.score()),
                    cancelled,
                    job.submission());
            Standings.update(handle, job.submission());
            return true;
        });
    }

    /** Keeps a result without the hidden datasets, if the job is still running. */
    public void addOpenPart(long job, Result part, Grade open) {
        String json = ResultJson.text(part);
        database.write(handle -> {
            List<Long> changed = handle.select(
                            "UPDATE submissions SET open_part = ?, open_verdict = ?, open_score = ? WHERE id = (SELECT submission FROM jobs WHERE id = ? AND state = 'running') RETURNING id",
                            json,
                            open.verdict().name(),
                            Columns.units(open.score()),
                            job)
                    .mapTo(long.class)
                    .list();
            changed.forEach(submission -> Standings.update(handle, submission));
            return changed;
        });
    }

    public Optional<Result> openPart(long submission) {
        return database.read(handle -> handle.select(
                                "SELECT open_part FROM submissions WHERE id = ? AND open_part IS NOT NULL", submission)
                        .mapTo(String.class)
                        .findOne())
                .map(ResultJson::read);
    }

    /** If these are not the datasets that were hidden until now, works out the problem's open grades again. */
    public void hide(String problem, List<String> hidden, Function<Result, Grade> openGrade) {
        database.write(handle -> {
            int changed = handle.execute(
                    "INSERT INTO problems (problem, hidden) VALUES (?, ?) ON CONFLICT DO UPDATE SET hidden = excluded.hidden WHERE hidden IS NOT excluded.hidden",
                    problem,
                    Json.text(hidden));
            List<Long> submissions = changed == 0
                    ? List.of()
                    : handle.select("SELECT id FROM submissions WHERE problem = ?", problem)
                            .mapTo(long.class)
                            .list();
            submissions.forEach(id -> regrade(handle, id, openGrade));
            if (changed > 0) {
                Standings.updateAll(handle, problem);
            }
            return changed;
        });
    }

    /** Makes a submission's open grade that of its newest result again, in place of a later job's open part. */
    public void restoreOpenGrade(long submission, Function<Result, Grade> openGrade) {
        database.change(handle -> {
            regrade(handle, submission, openGrade);
            Standings.update(handle, submission);
        });
    }

    private static void regrade(Handle handle, long submission, Function<Result, Grade> openGrade) {
        Optional<Grade> open = handle.select(
                        "SELECT json FROM results WHERE submission = ? ORDER BY job DESC LIMIT 1", submission)
                .mapTo(String.class)
                .findOne()
                .map(ResultJson::read)
                .map(openGrade);
        handle.execute(
                "UPDATE submissions SET open_part = NULL, open_verdict = ?, open_score = ? WHERE id = ?",
                open.map(grade -> grade.verdict().name()).orElse(null),
                Columns.units(open.map(Grade::score).orElse(null)),
                submission);
    }

    /** The newest first. */
    public Slice<Judgement> of(long submission, Slice.Request page) {
        return page.of(database.read(handle -> handle.select(
                        "SELECT * FROM results WHERE submission = ? ORDER BY job DESC LIMIT ? OFFSET ?",
                        submission,
                        page.fetched(),
                        page.cursor())
                .map((row, context) -> new Judgement(
                        ResultJson.read(row.getString("json")),
                        Instant.ofEpochMilli(row.getLong("judged")),
                        row.getString("worker"),
                        row.getString("toolchains"),
                        row.getString("basis")))
                .list()));
    }

    public Optional<Judgement> newest(long submission) {
        return of(submission, new Slice.Request(0, 1)).items().stream().findFirst();
    }
}

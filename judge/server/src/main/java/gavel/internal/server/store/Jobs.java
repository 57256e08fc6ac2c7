package gavel.internal.server.store;

import gavel.internal.base.json.Json;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The queue of submissions and runs.
 *
 * <p>Submissions go round by round. Each student has a lane, all rejudging shares one, and a lane has one turn in each round. A job
 * joins the present round, or the first later one in which its lane has no turn yet.
 *
 * <p>Runs go in the order in which they came. While both kinds wait they alternate, so a run waits for no long queue, and runs get at
 * most every second start.
 */
public final class Jobs {
    static final long TEACHERS_LANE = 0;
    private static final long REJUDGING_LANE = -1;
    private static final long RUNS_LANE = -2;

    /** The column "status" of a job "j", as a {@link Submission.Status}. */
    static final String STATUS = "iif(j.state IN ('running', 'done'), j.state, 'queued') AS status";

    private static final String UNFINISHED = "state IN ('queued', 'sent', 'running')";

    /**
     * A job, with the file to judge.
     *
     * @param submission null for a run, which has its job's id
     * @param tries how often judging it has begun
     */
    public record Job(long id, @Nullable Long submission, int tries, String problem, String fileName, String fileHash) {
        public boolean isRun() {
            return submission == null;
        }
    }

    /** How many submissions wait in the database alone, wait in the broker, and are being judged. */
    public record Counts(long queued, long sent, long running) {
        public long waiting() {
            return queued + sent;
        }
    }

    private final Database database;
    private volatile boolean runWentLast;

    Jobs(Database database) {
        this.database = database;
    }

    void addSubmission(long submission, long lane) {
        database.update("INSERT INTO jobs (submission, lane, turn) VALUES (?, ?, ?)", submission, lane, nextTurn(lane));
        database.update("UPDATE submissions SET job = last_insert_rowid() WHERE id = ?", submission);
    }

    /** Returns the new job's id. */
    long addRun() {
        return database.one(Long.class, "INSERT INTO jobs (lane, turn) VALUES (?, 0) RETURNING id", RUNS_LANE);
    }

    private long nextTurn(long lane) {
        return database.one(Long.class, """
                SELECT max(coalesce((SELECT min(turn) FROM jobs WHERE state = 'queued' AND is_run = 0),
                                    (SELECT max(turn) FROM jobs WHERE state = 'sent' AND is_run = 0),
                                    (SELECT max(turn) FROM jobs WHERE state = 'running' AND is_run = 0),
                                    (SELECT max(turn) FROM jobs WHERE state = 'done' AND is_run = 0), 0),
                           coalesce((SELECT max(turn) + 1 FROM jobs WHERE lane = ?), 0))""", lane);
    }

    /**
     * Gives new jobs to the matching submissions of these problems, and returns their number. A submission that still waits keeps its
     * job. A running job is dropped, so that its result cannot overwrite the newer one, and the new job takes its turn.
     */
    public int rejudge(Submission.Filter filter, Collection<String> problems) {
        return database.transaction(() -> {
            long last = database.one(Long.class, "SELECT coalesce(max(id), 0) FROM jobs");
            int added = database.update(
                    """
                    INSERT INTO jobs (submission, lane, turn)
                    SELECT s.id, iif(j.state = 'done', ?, j.lane), iif(j.state = 'done', ? - 1 + row_number() OVER (ORDER BY s.id DESC), j.turn)
                    FROM submissions s JOIN jobs j ON j.id = s.job
                    WHERE j.state IN ('running', 'done') AND s.problem IN (SELECT value FROM json_each(?)) AND\s""" + filter.sql() + " ORDER BY s.id",
                    filter.valuesAfter(REJUDGING_LANE, nextTurn(REJUDGING_LANE), Json.text(problems)));
            database.update(
                    "UPDATE submissions SET job = j.id, open_part = NULL, cancelled = NULL FROM jobs j WHERE j.id > ? AND j.submission = submissions.id",
                    last);
            database.update(
                    "UPDATE jobs SET state = 'dropped' WHERE state = 'running' AND id <> (SELECT job FROM submissions WHERE id = submission)");
            return added;
        });
    }

    /** Drops a submission's unfinished job. Returns false if it has none. */
    boolean drop(long submission) {
        return database.update(
                        "UPDATE jobs SET state = 'dropped' WHERE submission = ? AND state NOT IN ('done', 'dropped')",
                        submission)
                > 0;
    }

    /** Returns the queued jobs that are next in turn. The caller starts or sends them, so the next call goes on with the other kind. */
    public List<Job> next(int most) {
        String first =
                "SELECT id FROM (SELECT id FROM jobs WHERE state = 'queued' AND is_run = ? ORDER BY turn, id LIMIT "
                        + most + ")";
        List<Job> next = select(
                "j.id IN (" + first + " UNION ALL " + first
                        + ") ORDER BY row_number() OVER (PARTITION BY is_run ORDER BY turn, j.id), is_run = ? LIMIT ?",
                true,
                false,
                runWentLast,
                most);
        if (!next.isEmpty()) {
            runWentLast = next.get(next.size() - 1).isRun();
        }
        return next;
    }

    public boolean anyQueued() {
        return database.one(Boolean.class, "SELECT EXISTS (SELECT 1 FROM jobs WHERE state = 'queued')");
    }

    /** Returns the jobs that wait in the broker. */
    public List<Job> sent() {
        return select("state = 'sent'");
    }

    public List<Job> running() {
        return select("state = 'running'");
    }

    public Optional<Job> unfinished(long job) {
        return select("j.id = ? AND " + UNFINISHED, job).stream().findFirst();
    }

    /** Returns the waiting job that was begun before and has the fewest tries. It may be what killed the last server. */
    public Optional<Job> suspect() {
        return select("state = 'queued' AND tries > 0 ORDER BY tries, is_run, turn, j.id LIMIT 1").stream()
                .findFirst();
    }

    private List<Job> select(String condition, Object... values) {
        return database.list(Job.class, """
                SELECT j.id, submission, tries, coalesce(s.problem, r.problem) AS problem,
                       coalesce(s.file_name, r.file_name) AS file_name, coalesce(s.file_hash, r.file_hash) AS file_hash
                FROM jobs j LEFT JOIN submissions s ON s.id = j.submission LEFT JOIN runs r ON r.id = j.id WHERE\s""" + condition, values);
    }

    /** Notes that the broker has these jobs, unless a worker was quicker than its confirmation and has begun one. */
    public void markSent(List<Job> jobs) {
        move(jobs, "state = 'queued'", "sent");
    }

    /** Puts these jobs back in their places, unless they have ended or begun another try since. */
    public void putBack(List<Job> jobs) {
        move(jobs, "state IN ('sent', 'running')", "queued");
    }

    private void move(List<Job> jobs, String from, String to) {
        if (!jobs.isEmpty()) {
            database.change(() -> jobs.forEach(job -> database.update(
                    "UPDATE jobs SET state = ? WHERE id = ? AND tries = ? AND " + from, to, job.id(), job.tries())));
        }
    }

    /** Sets aside a job whose problem is not being served. A run is removed instead, since nobody waits that long for one. */
    public void park(Job job) {
        database.update(
                job.isRun()
                        ? "DELETE FROM jobs WHERE id = ?"
                        : "UPDATE jobs SET state = 'parked', tries = 0 WHERE id = ? AND state = 'running'",
                job.id());
    }

    /** Queues the parked jobs again, because their problem may be served now. */
    public void unpark() {
        database.update("UPDATE jobs SET state = 'queued' WHERE state = 'parked'");
    }

    /** Queues the running jobs again at the server's orderly stop, which is no job's fault and costs none a try. */
    public void giveTriesBack() {
        database.update("UPDATE jobs SET state = 'queued', tries = max(0, tries - 1) WHERE state = 'running'");
    }

    /**
     * Queues again what was under way when a server that judges by itself died. A job that ran alone is charged that try. Of several,
     * any may be innocent, so each keeps only the one try that makes it a {@link #suspect}.
     */
    public void recover() {
        database.update(
                "UPDATE jobs SET state = 'queued', tries = iif(state = 'running' AND ?, 1, tries) WHERE state IN ('sent', 'running')",
                running().size() > 1);
    }

    /** Begins a try of the next job, if one waits. */
    public Optional<Job> startNext() {
        return database.transaction(() -> next(1).stream().findFirst().flatMap(job -> start(job.id())));
    }

    /** Begins a try of this job, unless it is done or dropped. */
    public Optional<Job> start(long job) {
        return database.transaction(() -> {
            database.update("UPDATE jobs SET state = 'running', tries = tries + 1 WHERE id = ? AND " + UNFINISHED, job);
            return unfinished(job);
        });
    }

    /** Marks a job as done. Returns false if it was done or dropped before. */
    boolean end(long job) {
        return database.update("UPDATE jobs SET state = 'done' WHERE id = ? AND " + UNFINISHED, job) == 1;
    }

    public Counts counts() {
        return database.one(
                Counts.class,
                "SELECT total(state = 'queued') AS queued, total(state = 'sent') AS sent, total(state = 'running') AS running FROM jobs WHERE is_run = 0 AND "
                        + UNFINISHED);
    }

    public long unfinishedRuns() {
        return database.one(Long.class, "SELECT count(*) FROM jobs WHERE is_run = 1 AND " + UNFINISHED);
    }

    /** Returns how many waiting submissions come before this job. */
    public long ahead(long job) {
        return database.one(Long.class, """
                SELECT count(*) FROM jobs mine, jobs other WHERE mine.id = ? AND other.state IN ('queued', 'sent') AND other.is_run = 0
                AND other.turn <= mine.turn AND (other.turn < mine.turn OR other.id < mine.id)""", job);
    }

    /** Returns the submissions that are being judged, and then those that wait, in order. */
    public Slice<Submission> list(Slice.Request page) {
        String sql = Submission.SELECT + "WHERE j.state = ? AND is_run = 0 ORDER BY j.turn, j.id LIMIT ?";
        return page.from(Stream.of("running", "sent", "queued")
                .flatMap(state -> database.list(Submission.class, sql, state, page.cursor() + page.fetched()).stream())
                .toList());
    }
}

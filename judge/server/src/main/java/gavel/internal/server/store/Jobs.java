package gavel.internal.server.store;

import gavel.internal.base.json.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;

/**
 * The queue. It goes round by round, and each lane has one turn in a round: a job joins the present round, or the first
 * later one in which its lane has no turn yet. Each student has a lane, and all rejudging shares one.
 */
public record Jobs(Database database) {
    static final long TEACHERS_LANE = 0;
    private static final long REJUDGING_LANE = -1;
    private static final String UNFINISHED = "state IN ('queued', 'sent', 'running')";
    private static final String NEXT_TURN = """
            max(coalesce((SELECT min(turn) FROM jobs WHERE state = 'queued'), (SELECT max(turn) FROM jobs WHERE state = 'sent'),
                         (SELECT max(turn) FROM jobs WHERE state = 'running'), (SELECT max(turn) FROM jobs WHERE state = 'done'), 0),
                coalesce((SELECT max(turn) + 1 FROM jobs WHERE lane = :lane), 0))""";

    /** A job, with the number of times that judging it has begun. */
    public record Job(long id, long submission, int tries) {}

    /** How many wait in the database alone, wait in the broker, and are being judged. */
    public record Counts(long queued, long sent, long running) {
        public long waiting() {
            return queued + sent;
        }
    }

    private static final RowMapper<Job> ROW =
            (row, context) -> new Job(row.getLong("id"), row.getLong("submission"), row.getInt("tries"));

    static void add(Handle handle, long submission, long lane) {
        long id = Ids.next(handle, "jobs");
        handle.createUpdate(
                        "INSERT INTO jobs (id, submission, lane, state, turn) VALUES (:id, :submission, :lane, 'queued', "
                                + NEXT_TURN + ")")
                .bind("id", id)
                .bind("submission", submission)
                .bind("lane", lane)
                .execute();
        handle.execute("UPDATE submissions SET job = ? WHERE id = ?", id, submission);
    }

    /**
     * Gives new jobs to these submissions of the named problems, and their number. One whose judging has not begun keeps its
     * place. A job that is running is dropped, so that its result cannot overwrite the newer one, which takes its place.
     */
    public int rejudge(Submission.Filter filter, Collection<String> problems) {
        return database.write(handle -> {
            long last = Ids.last(handle, "jobs");
            long turn = handle.createQuery("SELECT " + NEXT_TURN)
                    .bind("lane", REJUDGING_LANE)
                    .mapTo(long.class)
                    .one();
            int added = handle.createUpdate(
                            "INSERT INTO jobs (id, submission, lane, state, turn) SELECT :last + row_number() OVER (ORDER BY s.id), s.id, iif(j.state = 'done', :lane, j.lane), 'queued',"
                                    + " iif(j.state = 'done', :turn - 1 + row_number() OVER (ORDER BY s.id DESC), j.turn)"
                                    + " FROM submissions s JOIN jobs j ON j.id = s.job WHERE j.state IN ('running', 'done') AND s.problem IN (SELECT value FROM json_each(:problems)) AND "
                                    + filter.sql())
                    .bindMap(filter.values())
                    .bind("lane", REJUDGING_LANE)
                    .bind("turn", turn)
                    .bind("last", last)
                    .bind("problems", Json.text(problems))
                    .execute();
            handle.execute(
                    "UPDATE submissions SET job = j.id, open_part = NULL, cancelled = NULL FROM jobs j WHERE j.id > ? AND j.submission = submissions.id",
                    last);
            handle.execute(
                    "UPDATE jobs SET state = 'dropped' WHERE state = 'running' AND id <> (SELECT job FROM submissions WHERE id = submission)");
            return added;
        });
    }

    /** Gives up a submission's rejudging, so that its earlier result stands. False if it has none, or is not being rejudged. */
    public boolean cancelRejudging(long submission) {
        return database.write(handle -> {
            Optional<Long> earlier = handle.select(
                            "SELECT job FROM results WHERE submission = ? ORDER BY job DESC LIMIT 1", submission)
                    .mapTo(long.class)
                    .findOne();
            boolean dropped = earlier.isPresent()
                    && handle.execute(
                                    "UPDATE jobs SET state = 'dropped' WHERE submission = ? AND state NOT IN ('done', 'dropped')",
                                    submission)
                            > 0;
            if (dropped) {
                handle.execute(
                        "UPDATE submissions SET job = ?, open_part = NULL WHERE id = ?", earlier.get(), submission);
            }
            return dropped;
        });
    }

    /** The next in turn. */
    public List<Job> queued(int most) {
        return database.read(
                handle -> handle.select("SELECT * FROM jobs WHERE state = 'queued' ORDER BY turn, id LIMIT ?", most)
                        .map(ROW)
                        .list());
    }

    /** Those that wait in the broker. */
    public List<Job> sent() {
        return inState("sent");
    }

    public List<Job> running() {
        return inState("running");
    }

    private List<Job> inState(String state) {
        return database.read(handle -> handle.select("SELECT * FROM jobs WHERE state = ?", state)
                .map(ROW)
                .list());
    }

    /** A worker may have been quicker than the broker's confirmation, so only a job that is as it was is marked. */
    public void markSent(List<Job> jobs) {
        move(jobs, "state = 'queued'", "sent");
    }

    /** Puts them back in their places, unless they have moved on. */
    public void putBack(List<Job> jobs) {
        if (!jobs.isEmpty()) {
            move(jobs, "state IN ('sent', 'running')", "queued");
        }
    }

    private void move(List<Job> jobs, String from, String to) {
        database.write(handle -> jobs.stream()
                .mapToInt(job -> handle.execute(
                        "UPDATE jobs SET state = ? WHERE id = ? AND tries = ? AND " + from, to, job.id(), job.tries()))
                .sum());
    }

    /** Sets aside a job whose problem is not being served. */
    public void park(Job job) {
        database.update("UPDATE jobs SET state = 'parked', tries = 0 WHERE id = ? AND state = 'running'", job.id());
    }

    /** Whenever the problems may be others. */
    public void unpark() {
        database.update("UPDATE jobs SET state = 'queued' WHERE state = 'parked'");
    }

    /** At the server's orderly stop, which is no job's fault. */
    public void giveTriesBack() {
        database.update("UPDATE jobs SET state = 'queued', tries = max(0, tries - 1) WHERE state = 'running'");
    }

    /**
     * At the start of a server that judges by itself. What is still running then was running when it died. A job that ran alone
     * is charged that try. Of several, any may be innocent, so each keeps only the one try that makes it a {@link #suspect}.
     *
     * @param others how many programs were running that are no jobs
     */
    public void recover(int others) {
        database.update(
                "UPDATE jobs SET state = 'queued', tries = iif(state = 'running' AND ?, 1, tries) WHERE state IN ('sent', 'running')",
                running().size() + others > 1);
    }

    /** Of the waiting jobs that were begun before, the one with the fewest tries. */
    public Optional<Job> suspect() {
        return database.read(handle -> handle.select(
                        "SELECT * FROM jobs WHERE state = 'queued' AND tries > 0 ORDER BY tries, turn, id LIMIT 1")
                .map(ROW)
                .findOne());
    }

    /** Begins a try of the next job, if one waits. */
    public Optional<Job> startNext() {
        return start("id = (SELECT id FROM jobs WHERE state = 'queued' ORDER BY turn, id LIMIT 1)");
    }

    /** Begins a try of this job, unless it is done or dropped. */
    public Optional<Job> start(long job) {
        return start("id = ? AND " + UNFINISHED, job);
    }

    private Optional<Job> start(String which, Object... values) {
        return database.write(handle -> handle.select(
                        "UPDATE jobs SET state = 'running', tries = tries + 1 WHERE " + which + " RETURNING *", values)
                .map(ROW)
                .findOne());
    }

    public Optional<Job> unfinished(long job) {
        return database.read(handle -> handle.select("SELECT * FROM jobs WHERE id = ? AND " + UNFINISHED, job)
                .map(ROW)
                .findOne());
    }

    /** False if it was done or dropped before. */
    static boolean end(Handle handle, long job) {
        return handle.execute("UPDATE jobs SET state = 'done' WHERE id = ? AND " + UNFINISHED, job) == 1;
    }

    public Counts counts() {
        String count = "(SELECT count(*) FROM jobs WHERE state = ?)";
        return database.read(
                handle -> handle.select("SELECT " + String.join(", ", count, count, count), "queued", "sent", "running")
                        .map((row, context) -> new Counts(row.getLong(1), row.getLong(2), row.getLong(3)))
                        .one());
    }

    /** How many waiting jobs come before this one. */
    public long ahead(long job) {
        return database.read(handle -> handle.select(
                        "SELECT count(*) FROM jobs mine, jobs other WHERE mine.id = ? AND other.state IN ('queued', 'sent') AND other.turn <= mine.turn AND (other.turn < mine.turn OR other.id < mine.id)",
                        job)
                .mapTo(long.class)
                .one());
    }

    /** What is being judged, and then what waits, in order. */
    public Slice<Submission> list(Slice.Request page) {
        List<Submission> all = new ArrayList<>();
        for (String state : List.of("running", "sent", "queued")) {
            all.addAll(database.read(handle -> handle.select(
                            Submission.SELECT + "WHERE j.state = ? ORDER BY j.turn, j.id LIMIT ?",
                            state,
                            page.cursor() + page.fetched())
                    .map(Submission::of)
                    .list()));
        }
        return page.from(all);
    }
}

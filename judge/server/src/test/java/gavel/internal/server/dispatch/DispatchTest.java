package gavel.internal.server.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.event.Event;
import gavel.internal.catalogue.ProblemReader;
import gavel.internal.engine.Engine;
import gavel.internal.engine.EngineSettings;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.fingerprint.Fingerprint;
import gavel.internal.judge.result.Result;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.Exercise;
import gavel.internal.server.course.Viewer;
import gavel.internal.server.job.JobAssignment;
import gavel.internal.server.job.JudgeIdentity;
import gavel.internal.server.job.Messages;
import gavel.internal.server.store.CourseStore;
import gavel.internal.server.store.Database;
import gavel.internal.server.store.Jobs;
import gavel.internal.server.store.Slice;
import gavel.internal.server.store.Submission;
import gavel.internal.server.store.Submissions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing is run here: the tests hand in results as a worker would. */
@Tag("slow")
class DispatchTest {
    private static final JudgeIdentity WORKER = new JudgeIdentity("w", "test", "", "amd64", new TreeMap<>(), 1);

    @TempDir
    Path folder;

    private final List<Event> events = new ArrayList<>();
    private Engine engine;
    private Database database;
    private CourseStore records;
    private Suite suite;
    private Dispatch dispatch;
    private long submission;

    @BeforeEach
    void submit() throws IOException {
        Scratch.write(folder, Map.of("p/1.in", new byte[] {'1'}, "p/1.ans", new byte[] {'1'}));
        engine = new Engine(
                EngineSettings.usual(
                        Map.of("GAVEL_CACHE", folder.resolve("cache").toString())),
                events::add);
        suite = engine.suites().load(engine.programsOf(new ProblemReader(folder).read(folder.resolve("p"))), 0);
        database = new Database(folder.resolve("data"));
        records = CourseStore.in(database);
        dispatch = serving(List.of(Exercise.of(suite)));
        submission = records.submissions()
                .add(new Submissions.Entry(null, null, "p", "a.py", new byte[1], Instant.EPOCH), holding -> {});
    }

    private Dispatch serving(List<Exercise> exercises) {
        return new Dispatch(
                new Course(records, exercises, engine.toolchains().languages(), ZoneId.of("UTC")), events::add);
    }

    @AfterEach
    void close() {
        database.close();
        engine.close();
    }

    private JobAssignment take() {
        return dispatch.startNext(WORKER).orElseThrow();
    }

    private void finish(JobAssignment job, Verdict verdict) {
        dispatch.finish(job, Result.unjudged(suite.problem(), "a.py", new Ruling(verdict, "why"), 0, true), WORKER);
    }

    private List<Verdict> stored() {
        return records.judgements().of(submission, new Slice.Request(0, 9)).items().stream()
                .map(judgement -> judgement.result().verdict())
                .toList();
    }

    @Test
    void theFirstResultStandsAndALaterOneIsPassedOver() {
        JobAssignment job = take();
        finish(job, Verdict.CE);
        finish(job, Verdict.AC);
        assertThat(stored()).containsExactly(Verdict.CE);
        assertThat(dispatch.start(job.job(), WORKER)).isEmpty();
    }

    @Test
    void aJudgeErrorIsTriedFiveTimesBeforeItIsStored() {
        for (int tries = 1; tries <= 5; tries++) {
            assertThat(stored()).isEmpty();
            finish(take(), Verdict.JE);
        }
        assertThat(stored()).containsExactly(Verdict.JE);
        assertThat(events).singleElement().extracting(Event::text).isEqualTo("submission 1 has a judge error: why");
    }

    @Test
    void aJobThatIsBegunAgainAndAgainAndNeverEndsIsAJudgeError() {
        long job = take().job();
        for (int tries = 2; tries <= 5; tries++) {
            assertThat(dispatch.start(job, WORKER)).isPresent();
        }
        assertThat(dispatch.start(job, WORKER)).isEmpty();
        assertThat(stored()).containsExactly(Verdict.JE);
    }

    @Test
    void orderlyStopsCostAJobNothing() {
        for (int stops = 0; stops < 9; stops++) {
            take();
            records.jobs().giveTriesBack();
            records.jobs().recover();
            assertThat(records.jobs().suspect()).isEmpty();
        }
        finish(take(), Verdict.AC);
        assertThat(stored()).containsExactly(Verdict.AC);
    }

    @Test
    void aJobStaysASuspectOverAnOrderlyStop() {
        long job = take().job();
        records.jobs().recover();
        take();
        records.jobs().giveTriesBack();
        records.jobs().recover();
        assertThat(records.jobs().suspect())
                .contains(new Jobs.Job(job, submission, 1, "p", "a.py", Key.ofContent(new byte[1])));
    }

    @Test
    void aCrashBesideAnotherJobIsNeverAJobsLastTry() {
        for (int tries = 1; tries <= 4; tries++) {
            finish(take(), Verdict.JE);
        }
        long job = take().job();
        records.submissions()
                .add(new Submissions.Entry(null, null, "p", "b.py", new byte[2], Instant.EPOCH), holding -> {});
        take();
        records.jobs().recover();
        finish(dispatch.start(job, WORKER).orElseThrow(), Verdict.AC);
        assertThat(stored()).containsExactly(Verdict.AC);
    }

    private static JudgeIdentity with(String name, String build, String gcc) {
        return new JudgeIdentity(
                name,
                "test",
                build,
                "amd64",
                new TreeMap<>(Map.of("c", new Fingerprint.Part("C", new TreeMap<>(), gcc, false, ""))),
                1);
    }

    private void admit(JudgeIdentity worker, JudgeIdentity server) {
        dispatch.admit(new Messages.Pulse(worker, List.of()), server);
    }

    @Test
    void aWorkerThatDiffersIsRefusedAndLoggedOnceUntilItIsMended() {
        JudgeIdentity server = with("server", "a", "gcc 12.2");
        assertThatThrownBy(() -> admit(with("w", "b", "gcc 12.2"), server))
                .hasMessageContaining("build a of Gavel, and this worker is build b");
        assertThatThrownBy(() -> admit(with("w", "a", ""), server)).hasMessageContaining("this worker has nothing");
        assertThatThrownBy(() -> admit(new JudgeIdentity("w", "test", "a", "amd64", new TreeMap<>(), 1), server))
                .hasMessageContaining("Only the server has the language \"c\"");
        for (int again = 0; again < 2; again++) {
            assertThatThrownBy(() -> admit(with("w", "a", "gcc 13.1"), server))
                    .hasMessageContaining("For C, the server has \"gcc 12.2\", and this worker has \"gcc 13.1\"");
        }
        assertThat(events).hasSize(4);
        assertThat(dispatch.registry().members()).isEmpty();
        assertThat(dispatch.registry().refused())
                .map(WorkerRegistry.Refused::name)
                .containsExactly("w");
        admit(with("w", "a", "gcc 12.2"), server);
        assertThat(dispatch.registry().refused()).isEmpty();
    }

    @Test
    void whereTheServerHasNoToolchainItsWorkersMustAgree() {
        JudgeIdentity server = with("server", "a", "");
        admit(with("first", "a", "gcc 12.2"), server);
        admit(with("without", "a", ""), server);
        assertThatThrownBy(() -> admit(with("second", "a", "gcc 13.1"), server))
                .hasMessageContaining("the worker first has \"gcc 12.2\"");
        admit(with("first", "a", "gcc 13.1"), server);
        admit(with("second", "a", "gcc 13.1"), server);
        assertThat(dispatch.registry().members()).hasSize(3);
    }

    @Test
    void aResultForAnotherVersionOfTheProblemIsNotStored() {
        JobAssignment job = take();
        finish(new JobAssignment(job.job(), "another", job.fileName(), job.file(), job.kind(), "", ""), Verdict.AC);
        assertThat(stored()).isEmpty();
        assertThat(take()).isEqualTo(job);
    }

    @Test
    void aRejudgeOvertakesARunningJob() {
        JobAssignment old = take();
        assertThat(dispatch.rejudge(new Submission.Filter(null, "p", null, null)))
                .isOne();
        finish(take(), Verdict.AC);
        finish(old, Verdict.CE);
        assertThat(stored()).containsExactly(Verdict.AC);
    }

    @Test
    void aJobWaitsWhileItsProblemIsNotServed() {
        assertThat(serving(List.of()).startNext(WORKER)).isEmpty();
        assertThat(dispatch.startNext(WORKER)).isEmpty();
        records.jobs().unpark();
        assertThat(take().fileName()).isEqualTo("a.py");
    }

    private long run() {
        return records.runs().add("teacher", "p", "r.py", new byte[3], null, use -> {});
    }

    @Test
    void runsAndSubmissionsGoByTurnsHoweverManyRunsWait() {
        records.submissions()
                .add(new Submissions.Entry(null, null, "p", "b.py", new byte[2], Instant.EPOCH), holding -> {});
        List<Long> runs = Stream.generate(this::run).limit(4).toList();

        assertThat(Stream.generate(this::take).limit(6).map(JobAssignment::fileName))
                .containsExactly("r.py", "a.py", "r.py", "b.py", "r.py", "r.py");
        assertThat(runs).as("no run has a job's id").containsExactly(3L, 4L, 5L, 6L);
    }

    @Test
    void theBrokerGetsThemInTheSameOrderAndRunsAreNotCountedAsSubmissions() {
        records.submissions()
                .add(new Submissions.Entry(null, null, "p", "b.py", new byte[2], Instant.EPOCH), usage -> {});
        List<Long> runs = Stream.generate(this::run).limit(3).toList();

        List<Jobs.Job> window = records.jobs().next(3);
        records.jobs().markSent(window);

        assertThat(window).map(Jobs.Job::id).containsExactly(runs.get(0), 1L, runs.get(1));
        assertThat(records.jobs().next(9)).map(Jobs.Job::id).containsExactly(2L, runs.get(2));
        assertThat(records.jobs().counts()).isEqualTo(new Jobs.Counts(1, 1, 0));
        assertThat(records.jobs().unfinishedRuns()).isEqualTo(3);
        assertThat(records.jobs().ahead(2)).isOne();
    }

    @Test
    void aRunSurvivesACrashAndIsThenASuspectBesideTheSubmissionThatRanWithIt() {
        long run = run();
        take();
        long job = take().job();

        records.jobs().recover();

        assertThat(records.jobs().suspect()).map(Jobs.Job::id).contains(job);
        finish(dispatch.start(job, WORKER).orElseThrow(), Verdict.AC);
        assertThat(records.jobs().suspect()).map(Jobs.Job::id).contains(run);
        finish(take(), Verdict.JE);
        assertThat(records.runs().withId(run).orElseThrow().status())
                .as("a run's judge error is not tried again")
                .isEqualTo(Submission.Status.DONE);
    }

    @Test
    void aRunWhoseProblemIsNotServedIsRemovedAndItsIdNotGivenAgain() {
        long run = run();
        assertThat(serving(List.of()).start(run, WORKER)).isEmpty();
        assertThat(records.runs().withId(run)).isEmpty();
        assertThat(run()).isEqualTo(run + 1);
    }

    @Test
    void aRunThatNeverEndsIsGivenUp() {
        long run = run();
        for (int tries = 0; tries < 3; tries++) {
            assertThat(dispatch.start(run, WORKER)).isPresent();
        }
        assertThat(dispatch.start(run, WORKER)).isEmpty();
        assertThat(records.runs().withId(run).orElseThrow().result().judgeFailed())
                .isTrue();
    }

    @Test
    void aCancelledJobTakesNoResultAndACancelledRejudgingLeavesTheEarlierOne() {
        JobAssignment first = take();
        assertThat(dispatch.unwanted(List.of(first.job()))).isEmpty();
        dispatch.cancel(Viewer.of(Viewer.Role.TEACHER), submission);
        assertThat(dispatch.unwanted(List.of(first.job()))).containsExactly(first.job());
        finish(first, Verdict.CE);
        assertThat(stored()).containsExactly(Verdict.JE);

        assertThat(dispatch.rejudge(new Submission.Filter(null, "p", null, null)))
                .isOne();
        finish(take(), Verdict.CE);
        assertThat(dispatch.rejudge(new Submission.Filter(null, "p", null, null)))
                .isOne();
        dispatch.cancel(Viewer.of(Viewer.Role.TEACHER), submission);
        assertThat(dispatch.startNext(WORKER)).isEmpty();
        assertThat(records.submissions().withId(submission).orElseThrow())
                .matches(it ->
                        it.isDone() && it.cancelled() == null && it.whole().verdict() == Verdict.CE);
    }
}

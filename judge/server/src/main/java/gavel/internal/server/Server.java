package gavel.internal.server;

import gavel.internal.base.event.Event;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.engine.Engine;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Problem;
import gavel.internal.server.api.MemberApi;
import gavel.internal.server.api.TeacherApi;
import gavel.internal.server.api.WorkerApi;
import gavel.internal.server.broker.Broker;
import gavel.internal.server.course.Admission;
import gavel.internal.server.course.Course;
import gavel.internal.server.course.Exercise;
import gavel.internal.server.dispatch.Dispatch;
import gavel.internal.server.dispatch.LocalJudges;
import gavel.internal.server.dispatch.Publisher;
import gavel.internal.server.job.Identity;
import gavel.internal.server.job.ServiceThreads;
import gavel.internal.server.job.UploadJudge;
import gavel.internal.server.page.SubmissionPages;
import gavel.internal.server.page.SignInPages;
import gavel.internal.server.page.TeacherPages;
import gavel.internal.server.store.Database;
import gavel.internal.server.store.Records;
import gavel.internal.server.web.Authenticator;
import gavel.internal.server.web.Downloads;
import gavel.internal.server.web.Keys;
import gavel.internal.server.web.Metrics;
import gavel.internal.server.web.Route;
import gavel.internal.server.web.Web;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A course's judge: its database, its pages, and either its own judging or a broker's queue. */
public final class Server implements AutoCloseable {
    /**
     * How to serve.
     *
     * @param address the one that people use, if it is not the one that it listens on
     * @param seed null for the one that was last used
     * @param broker null to judge in this process
     */
    public record Options(
            Path data,
            String host,
            int port,
            @Nullable URI address,
            ZoneId zone,
            @Nullable Long seed,
            Keys keys,
            @Nullable Broker broker,
            String release) {}

    private final Engine engine;
    private final Options options;
    private final Consumer<Event> events;

    private final ServiceThreads threads;
    private final Deque<Runnable> toClose = new ConcurrentLinkedDeque<>();
    private final List<Route> routes = new ArrayList<>();

    public Server(Engine engine, Options options, Consumer<Event> events) {
        this.engine = engine;
        this.events = events;
        this.options = options;

        threads = new ServiceThreads(events);
    }

    /** Where it listens, and how much it holds. */
    public record Started(int port, long students, long submissions) {}

    /** Prepares the problems' data, and then listens. */
    public Started start(List<Problem> problems) {
        Problem.requireDistinct(problems);
        engine.sandboxCheck().require();
        Path scratch = scratch();
        // The driver unpacks its native library there. In /tmp, every killed server would leave one behind.
        System.setProperty("org.sqlite.tmpdir", scratch.toString());
        Database database = new Database(options.data());
        toClose.push(database::close);
        Records records = Records.in(database);
        long seed = records.settings().seed(options.seed());
        List<Exercise> exercises = new ArrayList<>();
        for (Problem problem : problems) {
            ProblemPrograms programs = engine.programsOf(problem);
            toClose.push(programs::close);
            exercises.add(Exercise.of(engine.suites().load(programs, seed, records.settings()::timeLimit)));
        }
        Course course = new Course(records, exercises, engine.toolchains().languages(), options.zone());
        course.applyHiding();
        Dispatch dispatch = new Dispatch(course, events);
        String queue = "gavel." + records.settings().identity() + ".jobs";

        Identity identity = Identity.of(
                engine.fingerprint(),
                "this server",
                options.release(),
                engine.settings().jobs());
        Web web = web(course, dispatch, new WorkerApi(course, dispatch, queue, identity), scratch);
        int port = web.start(options.host(), options.port());
        toClose.push(web::close);
        judge(course, dispatch, queue, identity);
        return new Started(
                port, records.accounts().count(), records.submissions().count());
    }

    private Path scratch() {
        try {
            return engine.cache().scratch().folder().path();
        } catch (IOException e) {
            throw new JudgeFailure("Making a scratch folder", e);
        }
    }

    private Web web(Course course, Dispatch dispatch, WorkerApi workers, Path scratch) {
        Downloads downloads = new Downloads(course, engine.cache().scratch());
        Metrics metrics = new Metrics(course.records(), dispatch, options.broker());
        SignInPages signIn = new SignInPages(course);
        Admission admission = new Admission(course, dispatch::wake);
        routes.addAll(new MemberApi(course, admission, dispatch, downloads).routes());
        routes.addAll(new TeacherApi(course, dispatch, downloads).routes());
        routes.addAll(workers.routes());
        routes.add(metrics.route());
        routes.addAll(signIn.routes());
        routes.addAll(new SubmissionPages(course, admission, dispatch, downloads).routes());
        routes.addAll(new TeacherPages(course, dispatch, downloads, options.broker()).routes());
        return new Web(
                routes,
                new Authenticator(course.records(), options.keys(), options.address()),
                signIn::error,
                metrics,
                scratch,
                events);
    }

    private void judge(Course course, Dispatch dispatch, String queue, Identity identity) {
        Broker broker = options.broker();
        course.records().jobs().unpark();
        if (broker == null) {
            LocalJudges judges = new LocalJudges(
                    course, dispatch, new UploadJudge(engine.judge(), engine.sandboxCheck()), identity, threads);
            judges.start();
            toClose.push(judges::stop);
        } else {
            toClose.push(broker::close);
            new Publisher(course.records().jobs(), dispatch, broker, queue).start(threads);
            toClose.push(threads::abandon);
        }
    }

    /** Returns only if nothing can be judged here any more. */
    public RuntimeException awaitFault() throws InterruptedException {
        return threads.awaitFault();
    }

    /** All that it serves, once it has started. */
    public List<Route> routes() {
        return List.copyOf(routes);
    }

    /** What is being judged here is broken off, and judged again at the next start. */
    @Override
    public void close() {
        for (Runnable step; (step = toClose.poll()) != null; ) {
            step.run();
        }
    }
}

package gavel.internal.cli;

import gavel.internal.author.Findings;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.engine.Engine;
import gavel.internal.engine.EngineSettings;
import gavel.internal.problem.Overrides;
import gavel.internal.problem.Problem;
import gavel.internal.server.Server;
import gavel.internal.server.broker.Broker;
import gavel.internal.server.broker.TlsTrust;
import gavel.internal.server.job.JudgeIdentity;
import gavel.internal.server.store.Database;
import gavel.internal.server.store.Secrets;
import gavel.internal.server.web.Authenticator;
import gavel.internal.server.web.TokenHashes;
import gavel.internal.server.worker.ServerLink;
import gavel.internal.server.worker.Worker;
import java.net.URI;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a server or a worker. No other class names the server's classes, because the other commands run without its jars. */
record ServerLauncher(CommandContext context, Engine engine, BrokerOptions options) {
    private static final String ADMIN_TOKEN = "GAVEL_ADMIN_TOKEN";
    private static final String METRICS_TOKEN = "GAVEL_METRICS_TOKEN";
    private static final int SHORTEST_SAFE_TOKEN = 16;

    static ServerLauncher open(CommandContext context, EngineSettings settings, BrokerOptions options) {
        Engine engine = new Engine(settings, context::tell);
        context.onClose(engine::close);
        return new ServerLauncher(context, engine, options);
    }

    /** Serves until the process is stopped, or nothing can be judged any more. */
    void serve(
            List<Problem> problems,
            Overrides overrides,
            Path data,
            String host,
            int port,
            @Nullable URI address,
            ZoneId zone,
            @Nullable Long seed)
            throws InterruptedException {
        Broker broker = options.url() == null ? null : broker();
        String given = token(ADMIN_TOKEN);
        String teacher = given.isEmpty() ? Secrets.fresh() : given;
        List<String> others = List.of(broker == null ? "" : workerToken(), token(METRICS_TOKEN));
        if (others.contains(teacher) || (broker != null && others.get(0).equals(others.get(1)))) {
            throw new UserError(String.join(", ", ADMIN_TOKEN, BrokerOptions.WORKER_TOKEN, METRICS_TOKEN)
                    + " must all differ, or one would open the other's routes.");
        }

        Server server = new Server(
                engine,
                new Server.Options(
                        data,
                        host,
                        port,
                        address,
                        zone,
                        seed,
                        TokenHashes.of(teacher, others.get(0), others.get(1)),
                        broker,
                        overrides::applyTo,
                        Main.release()),
                context::tell);
        context.onClose(server::close);
        Server.Started started = server.start(problems);
        String local = "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + started.port();
        String origin = address == null ? local : address.toString();
        if (address == null && !host.matches("localhost|127\\..*|::1")) {
            context.tell(new Event.Warning(
                    "tokens cross the network unencrypted. Put a TLS proxy in front, and give its address as --url."));
        }
        context.print("Gavel is serving " + Excerpt.count(started.problems(), "problem") + " at " + local
                + (address == null ? "" : ", for " + origin)
                + (started.students() + started.submissions() == 0
                        ? "\nIt is a new course, in "
                        : "\nIt holds " + Excerpt.count(started.students(), "student") + " and "
                                + Excerpt.count(started.submissions(), "submission") + ", in ")
                + Excerpt.printable(data.resolve(Database.FILE).toString())
                + (broker == null ? "" : "\nWorkers take the jobs from the broker at " + broker)
                + (given.isEmpty()
                        ? "\nThe teacher signs in at " + Authenticator.link(origin, teacher)
                                + "\nThat token lasts until the server stops. Set " + ADMIN_TOKEN + " to keep one."
                        : "\nThe teacher signs in at " + origin + "/signin with the token in " + ADMIN_TOKEN));
        throw server.awaitFault();
    }

    /** Judges until the process is stopped. It returns only if this machine fails a check. */
    int work(URI server, String name) throws InterruptedException {
        Broker broker = broker();
        ServerLink link = new ServerLink(server, workerToken(), TlsTrust.of(options.authority()));
        Findings findings = engine.doctor().examine();
        context.print(FindingsView.of(findings, context.colour()));
        if (!findings.passed()) {
            context.complain("this machine failed a check, so it takes no work.");
            return Main.FAILURE;
        }
        Worker worker = new Worker(
                engine,
                broker,
                link,
                JudgeIdentity.of(
                        engine.fingerprint(),
                        name,
                        Main.release(),
                        engine.settings().jobs()),
                context::tell);
        context.onClose(worker::close);
        context.onInterrupt(() -> context.complain("stopping once the jobs in hand are done."));
        worker.start();
        context.print("Worker " + name + " judges for " + server + ", "
                + Excerpt.count(engine.settings().jobs(), "job") + " at a time, from the broker at " + broker);
        throw worker.awaitFault();
    }

    private Broker broker() {
        String url = options.url();
        if (url == null) {
            throw new UserError("Give --broker the same AMQP URL that the server has.");
        }
        return new Broker(
                url, context.environment().getOrDefault("GAVEL_BROKER_PASSWORD", ""), TlsTrust.of(options.authority()));
    }

    private String workerToken() {
        String token = token(BrokerOptions.WORKER_TOKEN);
        if (token.isEmpty()) {
            throw new UserError(
                    BrokerOptions.WORKER_TOKEN
                            + " is not set. Give the server and its workers the same one, such as what \"openssl rand -hex 20\" prints.");
        }
        return token;
    }

    private String token(String variable) {
        String token = context.environment().getOrDefault(variable, "").strip();
        if (!token.matches("[ -~]*")) {
            throw new UserError(variable + " must be plain ASCII, because it is sent in an HTTP header.");
        }
        if (!token.isEmpty() && token.length() < SHORTEST_SAFE_TOKEN) {
            context.tell(new Event.Warning(variable + " is short enough to be guessed. Use " + SHORTEST_SAFE_TOKEN
                    + " random characters or more."));
        }
        return token;
    }
}

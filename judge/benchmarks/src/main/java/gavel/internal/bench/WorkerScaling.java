package gavel.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Delivery;
import gavel.internal.engine.Engine;
import gavel.internal.engine.EngineSettings;
import gavel.internal.run.Verdict;
import gavel.internal.server.broker.Broker;
import gavel.internal.server.broker.Ticket;
import gavel.internal.server.broker.TlsTrust;
import gavel.internal.server.job.JobAssignment;
import gavel.internal.server.job.JudgeIdentity;
import gavel.internal.server.job.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Judging through a private broker: what a second worker gains, what a submission costs, and what the server can take in. */
final class WorkerScaling {
    private static final int CPU_BOUND = 8;
    private static final int SMALL = 100;
    private static final int TAKEN_IN = 5000;
    private static final int SENDERS = 8;

    private final Workspace work;
    private final int port = BackgroundProcess.freePort();
    private final ServerClient teacher = new ServerClient(port, ServerClient.TEACHER);
    private String url = "";

    WorkerScaling(Workspace work) throws IOException {
        this.work = work;
    }

    void measure() throws IOException, InterruptedException {
        int brokerPort = BackgroundProcess.freePort();
        try (BackgroundProcess broker = BackgroundProcess.start(
                work, "\"$home\"/scripts/broker broker " + brokerPort, "Server startup complete")) {
            url = "amqp://gavel:" + work.read("broker/password").strip() + "@127.0.0.1:" + brokerPort;
            try (BackgroundProcess server = BackgroundProcess.start(
                    work,
                    "\"$gavel\" serve one twenty merlin-qa --time-limit 30 --data spread --port " + port + " --broker "
                            + url,
                    "signs in")) {
                intake(server, broker);
                workers();
            }
        }
    }

    private BackgroundProcess worker(String cache) throws IOException, InterruptedException {
        return BackgroundProcess.start(
                work,
                "env GAVEL_CACHE=" + cache + " \"$gavel\" worker --jobs 1 --server http://127.0.0.1:" + port
                        + " --broker " + url,
                "judges for");
    }

    /** Sends different programs, and returns the seconds per submission from the first request to the last result. */
    private double judge(String problem, int count, String source) throws IOException, InterruptedException {
        long began = System.nanoTime();
        for (int i = 0; i < count; i++) {
            teacher.post("/api/v1/submissions", "problem", problem, "file", source + "// " + System.nanoTime());
        }
        teacher.awaitEmptyQueue();
        double seconds = (double) (System.nanoTime() - began) / 1e9;
        if (!teacher.api("submissions?limit=" + count)
                .findValuesAsText("verdict")
                .equals(Collections.nCopies(count, "AC"))) {
            throw new IOException("Not all were accepted.");
        }
        return seconds / count;
    }

    @SuppressWarnings("try") // The workers only have to be running.
    private void workers() throws IOException, InterruptedException {
        String small = work.read("class/s0/Main.java");
        String busy = small.replace(
                "Scanner in =",
                "long x = 1; for (long i = 0; i < 4_000_000_000L; i++) x = x * 6364136223846793005L + 1; if (x == 0) return; Scanner in =");
        try (BackgroundProcess first = worker("first")) {
            judge("twenty", 10, small);
            System.out.printf(
                    Locale.ROOT,
                    "one worker, for a small program on 20 small tests: %.2f s%n",
                    judge("twenty", SMALL, small));
            System.out.printf(
                    Locale.ROOT,
                    "one worker, for the reference of merlin-qa: %.2f s%n",
                    judge(
                            "merlin-qa",
                            5,
                            Files.readString(Workspace.HOME.resolve("solutions/merlin-qa/MerlinQa.java"))));
            work.write("busy/Main.java", busy);
            work.seconds("javac busy/Main.java");
            String bare = "seq 2 | xargs -I {} -P %d sh -c 'java -cp busy Main <one/1.in'";
            double[][] seconds = new double[4][3];
            for (int round = 0; round < 3; round++) {
                seconds[0][round] = judge("one", CPU_BOUND, busy);
                try (BackgroundProcess second = worker("second")) {
                    // Warm up the second worker's compiler before timing, as the first one's was.
                    judge("twenty", 20, small);
                    seconds[1][round] = judge("one", CPU_BOUND, busy);
                }
                seconds[2][round] = work.seconds(bare.formatted(1));
                seconds[3][round] = work.seconds(bare.formatted(2));
            }
            double[] median = Stream.of(seconds)
                    .mapToDouble(
                            rounds -> com.google.common.math.Quantiles.median().compute(rounds))
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "for a CPU-bound submission: one worker %.2f s, two %.2f s, %.2fx; without Gavel, two at a time gain %.2fx%n",
                    median[0],
                    median[1],
                    median[0] / median[1],
                    median[2] / median[3]);
        }
    }

    /** Stand-ins for workers go through the broker and the server as real ones do, but send a ready result. */
    private void intake(BackgroundProcess server, BackgroundProcess broker) throws IOException, InterruptedException {
        work.seconds("\"$gavel\" --version | sed -n 1p");
        JudgeIdentity identity;
        try (Engine engine = new Engine(EngineSettings.usual(System.getenv()), event -> {})) {
            identity = JudgeIdentity.of(
                    engine.fingerprint(),
                    "stand-in",
                    work.read("out.txt").strip().replace("gavel ", ""),
                    SENDERS * 4);
        }
        work.seconds("\"$gavel\" run twenty class/s0 --json");
        JsonNode result = ServerClient.json(work.read("out.txt"));
        String source = work.read("class/s0/Main.java");
        AtomicInteger left = new AtomicInteger(TAKEN_IN);
        report("submissions accepted", server, broker, () -> {
            while (left.getAndDecrement() > 0) {
                teacher.post("/api/v1/submissions", "problem", "twenty", "file", source + "// " + System.nanoTime());
            }
            return true;
        });
        left.set(TAKEN_IN);
        report("results stored", server, broker, () -> standIn(identity, result, left));
        teacher.awaitEmptyQueue();
    }

    private boolean standIn(JudgeIdentity identity, JsonNode result, AtomicInteger left)
            throws IOException, InterruptedException {
        String queue = ServerClient.json(tell("/pulses", new Messages.Pulse(identity, List.of())))
                .path("queue")
                .asText();
        try (Broker broker = new Broker(url, "", TlsTrust.of(null))) {
            Channel channel = broker.channel(queue);
            BlockingQueue<Delivery> deliveries = new LinkedBlockingQueue<>();
            channel.basicQos(1);
            channel.basicConsume(queue, false, (tag, delivery) -> deliveries.add(delivery), tag -> {});
            for (int idle = 0; left.get() > 0 && idle < 1000; ) {
                Delivery delivery = deliveries.poll(20, TimeUnit.MILLISECONDS);
                idle = delivery == null ? idle + 1 : 0;
                if (delivery != null) {
                    String job = "/jobs/"
                            + Ticket.read(delivery.getBody()).orElseThrow().job();
                    JobAssignment assignment =
                            Messages.read(tell(job + "/tries", identity).getBytes(UTF_8), JobAssignment.class);
                    tell(job + "/progress", new Messages.DatasetVerdict("tests", Verdict.AC));
                    new ServerClient(port, ServerClient.WORKER).get(Messages.ROOT + "/files/" + assignment.file());
                    tell("/results", new Messages.Outcome(identity, assignment, result));
                    channel.basicAck(delivery.getEnvelope().getDeliveryTag(), false);
                    if (left.decrementAndGet() % 100 == 0) {
                        tell("/pulses", new Messages.Pulse(identity, List.of()));
                    }
                }
            }
        }
        return true;
    }

    private String tell(String path, Object message) throws IOException, InterruptedException {
        return new ServerClient(port, ServerClient.WORKER)
                .send("POST", Messages.ROOT + path, "application/json", new String(Messages.write(message), UTF_8))
                .body();
    }

    private static void report(
            String what, BackgroundProcess server, BackgroundProcess broker, Callable<Boolean> sender)
            throws IOException, InterruptedException {
        ExecutorService senders = Executors.newFixedThreadPool(SENDERS);
        double[] cpu = {server.cpuSeconds(), broker.cpuSeconds()};
        long began = System.nanoTime();
        try {
            for (Future<Boolean> done : senders.invokeAll(Collections.nCopies(SENDERS, sender))) {
                done.get();
            }
        } catch (ExecutionException e) {
            throw new IOException(e);
        } finally {
            senders.shutdownNow();
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %.0f a second; CPU for each: the server %.1f ms, the broker %.1f ms%n",
                what,
                TAKEN_IN / ((double) (System.nanoTime() - began) / 1e9),
                (server.cpuSeconds() - cpu[0]) * 1000 / TAKEN_IN,
                (broker.cpuSeconds() - cpu[1]) * 1000 / TAKEN_IN);
    }
}

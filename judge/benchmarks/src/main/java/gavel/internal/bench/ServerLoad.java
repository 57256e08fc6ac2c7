package gavel.internal.bench;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;

/** A class that submits within one minute and watches its verdicts: on a new server, when each also presses Run, and on one that holds much. */
final class ServerLoad {
    private static final int STUDENTS = 300;
    private static final int RUNS = 5;
    private static final int STORED = 100_000;
    private static final List<String> TEACHERS_PAGES = List.of(
            "/queue",
            "/submissions",
            "/students",
            "/students/7",
            "/grades",
            "/problems/twenty/settings",
            "/submissions?verdict=JE");

    private final Workspace work;
    private final int port = BackgroundProcess.freePort();
    private final ServerClient teacher = new ServerClient(port, ServerClient.TEACHER);
    private final List<String> tokens = new ArrayList<>();
    private final Map<String, Collection<Double>> loads = new ConcurrentHashMap<>();

    ServerLoad(Workspace work) throws IOException {
        this.work = work;
    }

    void measure() throws IOException, InterruptedException {
        work.writeClass("rush", SumLanguage.JAVA, STUDENTS, false);
        double fresh = run("a new server", 0);
        double running = run(RUNS + " runs for each student", RUNS);
        System.out.printf(Locale.ROOT, "95th percentile with them, against without: %.2fx%n", running / fresh);
        store();
        double full = run(STORED + " stored submissions", 0);
        System.out.printf(
                Locale.ROOT,
                "95th percentile with them, against without: %.2fx; database %d MiB%n",
                full / fresh,
                Files.size(work.path("course/gavel.db")) >> 20);
    }

    private double run(String title, int runs) throws IOException, InterruptedException {
        work.seconds("rm -rf cache/v1/program");
        loads.clear();
        ExecutorService people = Executors.newCachedThreadPool();
        try (BackgroundProcess server =
                BackgroundProcess.start(work, "\"$gavel\" serve twenty --data course --port " + port, "signs in")) {
            if (tokens.isEmpty()) {
                String roster = IntStream.range(0, STUDENTS)
                        .mapToObj(i -> "Student " + i)
                        .collect(joining("\n"));
                tokens.addAll(ServerClient.json(
                                teacher.post("/api/v1/roster", "file", roster).body())
                        .findValuesAsText("token"));
                teacher.send("PUT", "/api/v1/scoreboard", "application/json", "{\"enabled\": true}");
            }
            signIn(teacher);
            double cpu = server.cpuSeconds();
            long began = System.nanoTime();
            List<Future<Boolean>> students = IntStream.range(0, STUDENTS)
                    .mapToObj(i -> people.submit(() -> student(i, runs)))
                    .toList();
            for (int second = 0; second < 900 && !students.stream().allMatch(Future::isDone); second++) {
                load(teacher, TEACHERS_PAGES.get(second % TEACHERS_PAGES.size()));
                Thread.sleep(1000);
            }
            int accepted = 0;
            for (Future<Boolean> student : students) {
                accepted += student.get(1, TimeUnit.SECONDS) ? 1 : 0;
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s: %d of %d accepted after %.0f s; the server itself used %.0f s of CPU%n",
                    title,
                    accepted,
                    STUDENTS,
                    (double) (System.nanoTime() - began) / 1e9,
                    server.cpuSeconds() - cpu);
            new TreeMap<>(loads).forEach(ServerLoad::print);
            return print(
                    "all", loads.values().stream().flatMap(Collection::stream).toList());
        } catch (ExecutionException | TimeoutException e) {
            throw new IOException(e);
        } finally {
            people.shutdownNow();
        }
    }

    private static double print(String page, Collection<Double> millis) {
        Map<Integer, Double> at = com.google.common.math.Quantiles.percentiles()
                .indexes(50, 95, 100)
                .compute(millis);
        System.out.printf(
                Locale.ROOT,
                "  %-30s %5d loads, median %5.1f ms, 95%% %5.1f ms, slowest %6.1f ms%n",
                page,
                millis.size(),
                at.get(50),
                at.get(95),
                at.get(100));
        return requireNonNull(at.get(95));
    }

    private void signIn(ServerClient visitor) throws IOException, InterruptedException {
        visitor.post("/signin", "csrf", ServerClient.formToken(load(visitor, "/signin")), "token", visitor.token());
    }

    /** Acts as one student. Returns whether the submission was accepted, and each run before it passed. */
    private boolean student(int number, int runs) throws IOException, InterruptedException {
        Thread.sleep(number * 59_000L / STUDENTS);
        ServerClient student = new ServerClient(port, tokens.get(number));
        signIn(student);
        load(student, "/");
        String csrf = ServerClient.formToken(load(student, "/problems/twenty"));
        String source = work.read("rush/s" + number + "/Main.java");
        boolean ran = true;
        for (int run = 1; run <= runs; run++) {
            // Change the source for each run, so that it is compiled again.
            String edited = source + "// " + run;
            String page = awaited(
                    student,
                    student.post(
                            "/problems/twenty/runs",
                            "csrf",
                            csrf,
                            "source",
                            edited,
                            "input",
                            "1\n" + run,
                            "alone",
                            "true"),
                    120);
            ran &= student.api(page.substring(1)).path("output").asText().equals("Case #1: " + run + "\n");
        }
        String page = awaited(student, student.post("/problems/twenty", "csrf", csrf, "file", source), 2000);
        load(student, "/submissions");
        load(student, "/scoreboard");
        return ran && student.api(page.substring(1)).path("verdict").asText().equals("AC");
    }

    /** Looks at the page to which a form led until it is done, and gives its path. Pauses grow as the pages' script lets them, up to 2 s. */
    private String awaited(ServerClient student, HttpResponse<String> sent, long firstPause)
            throws IOException, InterruptedException {
        String page = sent.headers().firstValue("Location").orElseThrow();
        long pause = firstPause;
        for (int looks = 0; looks < 400 && load(student, page).contains("data-pending"); looks++) {
            Thread.sleep(pause);
            pause = Math.min(pause * 6 / 5, 2000);
        }
        return page;
    }

    private String load(ServerClient visitor, String path) throws IOException, InterruptedException {
        long began = System.nanoTime();
        String page = visitor.get(path);
        loads.computeIfAbsent(
                        visitor.equals(teacher) ? "the teacher's" : path.replaceAll("\\d+", "N"),
                        any -> new ConcurrentLinkedDeque<>())
                .add((double) (System.nanoTime() - began) / 1e6);
        return page;
    }

    /** Copies the first run's submissions with their results, because judging so many would take hours. */
    private void store() throws IOException {
        try (java.sql.Connection database =
                        java.sql.DriverManager.getConnection("jdbc:sqlite:" + work.path("course/gavel.db"));
                java.sql.Statement sql = database.createStatement()) {
            // Runs have taken ids too, so a job's step is longer than a submission's.
            String copies =
                    "WITH RECURSIVE c(n, j) AS (SELECT %1$d, %3$d UNION ALL SELECT n + %1$d, j + %3$d FROM c WHERE n + %1$d < %2$d) INSERT INTO "
                            .formatted(2 * STUDENTS, STORED, (2 + RUNS) * STUDENTS);
            sql.executeUpdate(
                    copies
                            + "submissions SELECT id + n, student, problem, file_name, file_hash, file_size, submitted, job + j, basis, verdict, score, open_verdict, open_score, NULL, NULL, NULL FROM c, submissions");
            sql.executeUpdate(copies + "jobs SELECT id + j, submission + n, lane, turn + n, state, tries FROM c, jobs");
            sql.executeUpdate(
                    copies
                            + "results SELECT job + j, submission + n, judged, worker, toolchains, basis, json FROM c, results");
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }
}

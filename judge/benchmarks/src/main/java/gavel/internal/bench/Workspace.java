package gavel.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import gavel.internal.base.cache.Scratch;
import gavel.kit.Rng;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** A temporary folder with a cache of its own, in which commands are run and timed. */
final class Workspace implements AutoCloseable {
    static final Path HOME = Path.of(System.getProperty("gavel.home", "."));

    /** The C++ compiler, with the flags that decide how long Gavel's own call takes. */
    static final String GPP = "g++ -std=gnu++20 -O2";

    /** Starts a baseline's command, so that it finds the gcc and the Python that Gavel takes. Java stays the user's. */
    static final String SAME_TOOLS =
            "PATH=" + System.getProperty("java.home") + "/bin:/usr/bin:/bin:/usr/local/bin:$PATH; ";

    private final Path folder = Files.createTempDirectory("gavel-bench");

    /** The checkout whose command is under test. */
    private Path checkout = HOME;

    Workspace() throws IOException {}

    /** Measures with another checkout's command, which has a cache of its own. */
    double measureWith(Path other, TimedRounds.Cost cost) throws IOException, InterruptedException {
        String swapCaches = "mkdir -p other-cache; mv cache swapped; mv other-cache cache; mv swapped other-cache";
        seconds(swapCaches);
        checkout = other;
        try {
            return cost.measure();
        } finally {
            checkout = HOME;
            seconds(swapCaches);
        }
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    void write(String name, String text) throws IOException {
        Scratch.write(folder, Map.of(name, text.getBytes(UTF_8)));
    }

    String read(String name) throws IOException {
        return Files.readString(path(name));
    }

    /** Starts a shell command, in which {@code $gavel} is the command under test and {@code $lib} holds its jars. It prints to out.txt. */
    Process start(String command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-ec", command)
                .directory(folder.toFile())
                .redirectOutput(path("out.txt").toFile())
                .redirectError(path("err.txt").toFile());
        builder.environment()
                .putAll(Map.of(
                        "gavel",
                        checkout.resolve("scripts/gavel").toString(),
                        "lib",
                        checkout.resolve("judge/cli/target/lib").toString(),
                        "home",
                        HOME.toString(),
                        "GAVEL_CACHE",
                        path("cache").toString()));
        return builder.start();
    }

    /** The wall time of a command that must succeed. */
    double seconds(String command) throws IOException, InterruptedException {
        long began = System.nanoTime();
        if (start(command).waitFor() != 0) {
            throw new IOException(command + " failed:\n" + read("out.txt") + read("err.txt"));
        }
        return (double) (System.nanoTime() - began) / 1e9;
    }

    /** The wall time of a command that finds no compiled submission in the cache and no earlier grading. */
    double afresh(String command) throws IOException, InterruptedException {
        seconds("rm -rf cache/v1/program graded");
        return seconds(command);
    }

    /** Small tests of the sum problem, as a bare folder. */
    void writeTests(String problem, int count) throws IOException {
        Rng rng = new Rng(1);
        for (int test = 1; test <= count; test++) {
            int[] values =
                    IntStream.generate(() -> rng.between(-1000, 1000)).limit(20).toArray();
            write(
                    problem + "/" + test + ".in",
                    values.length + "\n"
                            + Arrays.stream(values).mapToObj(Integer::toString).collect(joining(" ")) + "\n");
            write(
                    problem + "/" + test + ".ans",
                    "Case #1: " + Arrays.stream(values).sum() + "\n");
        }
    }

    /** Solutions of the sum problem that all differ. If {@code halfWrong}, half of them are off by one on every test. */
    void writeClass(String name, SumLanguage language, int students, boolean halfWrong) throws IOException {
        for (int student = 0; student < students; student++) {
            boolean wrong = halfWrong && student >= students / 2;
            write(name + "/s" + student + "/" + language.file(), language.source(student, wrong));
        }
    }

    @Override
    public void close() throws IOException {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
}

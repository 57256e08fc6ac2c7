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
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A temporary folder with a cache of its own, in which commands are run and timed. */
final class Workspace implements AutoCloseable {
    static final Path HOME = Path.of(System.getProperty("gavel.home", "."));

    private final Path folder = Files.createTempDirectory("gavel-bench");

    Workspace() throws IOException {}

    Path path(String name) {
        return folder.resolve(name);
    }

    void write(String name, String text) throws IOException {
        Scratch.write(folder, Map.of(name, text.getBytes(UTF_8)));
    }

    String read(String name) throws IOException {
        return Files.readString(path(name));
    }

    /** Starts a shell command, in which {@code $gavel} is the command under test. It prints to out.txt. */
    Process start(String command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-ec", command)
                .directory(folder.toFile())
                .redirectOutput(path("out.txt").toFile())
                .redirectError(path("err.txt").toFile());
        builder.environment()
                .putAll(Map.of(
                        "gavel",
                        HOME.resolve("scripts/gavel").toString(),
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

    /** Right solutions that all differ, and read and print in the four ways that students do. */
    void writeClass(String name, int students) throws IOException {
        List<String> ways = List.of(
                "Scanner in = new Scanner(System.in); long sum = 0; for (int n = in.nextInt(); n > 0; n--) sum += in.nextInt(); System.out.println(\"Case #1: \" + sum);",
                "BufferedReader in = new BufferedReader(new InputStreamReader(System.in)); in.readLine(); long sum = 0;"
                        + " for (StringTokenizer words = new StringTokenizer(in.readLine()); words.hasMoreTokens(); ) sum += Long.parseLong(words.nextToken());"
                        + " PrintWriter out = new PrintWriter(System.out); out.println(\"Case #1: \" + sum); out.close();",
                "Scanner in = new Scanner(System.in); in.nextLine(); System.out.printf(\"Case #%d: %d%n\", 1, Arrays.stream(in.nextLine().split(\" \")).mapToLong(Long::parseLong).sum());",
                "Scanner in = new Scanner(System.in); List<Integer> all = new ArrayList<>(); for (int n = in.nextInt(); n > 0; n--) all.add(in.nextInt());"
                        + " Collections.sort(all); long sum = 0; for (int value : all) sum += value; System.out.println(new StringBuilder(\"Case #1: \").append(sum));");
        for (int student = 0; student < students; student++) {
            write(
                    name + "/s" + student + "/Main.java",
                    "import java.io.*;\nimport java.util.*;\n\npublic class Main {\n    static int student = " + student
                            + ";\n\n    public static void main(String[] args) throws IOException {\n        "
                            + ways.get(student % ways.size()) + "\n    }\n}\n");
        }
    }

    @Override
    public void close() throws IOException {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
}

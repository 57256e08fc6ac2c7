package gavel.internal.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.ByteSource;
import gavel.internal.program.Jars;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A small problem with an open and a hidden dataset, and programs with known verdicts on it. */
public final class Lesson {
    /** In both secret inputs and answers, and nowhere else. */
    public static final String SECRET = "7654321";

    public static final Client.Attached RIGHT = python("print(n)");
    public static final Client.Attached WRONG_WHEN_HIDDEN = python("print(n if n % 10 != 2 else 0)");

    private Lesson() {}

    /** The program must print the number that it reads. Its last digit is 0 in the sample, 1 if open, and 2 if hidden. */
    public static Path write(Path folder) throws IOException {
        Path problem = folder.resolve("echo");
        ServerFixtures.write(problem.resolve("gavel.yaml"), """
                title: Echo
                time: 10 s
                datasets:
                  open: {points: 30}
                  secret: {points: 47, verdict: hidden}
                """);
        ServerFixtures.write(
                problem.resolve("statement.md"),
                "# Echo\n\nPrint $n$, where $1 \\le n \\le 10^{9}$.\n<script>alert(1)</script>\n");
        for (Map.Entry<String, String> test : Map.of(
                        "samples/1", "10", "tests/open/a", SECRET + "1", "tests/secret/b", SECRET + "2")
                .entrySet()) {
            ServerFixtures.write(problem.resolve(test.getKey() + ".in"), test.getValue() + "\n");
            ServerFixtures.write(problem.resolve(test.getKey() + ".ans"), test.getValue() + "\n");
        }
        return problem;
    }

    /** It has read n. */
    public static Client.Attached python(String rest) {
        return new Client.Attached("main.py", "import sys, time\nn = int(input())\n" + rest + "\n");
    }

    /** Right, after sleeping on the dataset whose number ends in this digit. */
    public static Client.Attached slow(int digit, double seconds) {
        return python("time.sleep(%s if n %% 10 == %d else 0)\nprint(n)".formatted(seconds, digit));
    }

    /** A program with its verdict and score. */
    public record Known(Client.Attached file, String outcome) {}

    /** Different programs, of several kinds in turn. */
    public static Known known(int number) {
        String mark = " # " + number;
        return switch (number % 10) {
            case 0 ->
                new Known(
                        new Client.Attached(
                                "E.java",
                                "class E { public static void main(String[] a) { System.out.println(new java.util.Scanner(System.in).next()); } } //"
                                        + mark),
                        "AC 77");
            case 1 -> new Known(python("print(" + mark), "CE 0");
            case 2, 3 -> new Known(python("print(n if n % 10 != 2 else 0)" + mark), "WA 30");
            case 4, 5 -> new Known(python("print(n // (n % 10 != 1))" + mark), "RTE 47");
            default -> new Known(python("print(n)" + mark), "AC 77");
        };
    }

    public static String outcome(JsonNode result) {
        return result.path("verdict").asText() + " " + result.path("score").asText();
    }

    /** Of paths and texts in turn. */
    public static Client.Attached zip(String name, String... files) throws IOException {
        SortedMap<String, ByteSource> all = new TreeMap<>();
        for (int i = 0; i < files.length; i += 2) {
            all.put(files[i], ByteSource.wrap(files[i + 1].getBytes(UTF_8)));
        }
        return new Client.Attached(name, ByteSource.wrap(Jars.bytes(all)));
    }
}

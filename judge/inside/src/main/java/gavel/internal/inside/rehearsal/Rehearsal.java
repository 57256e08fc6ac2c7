package gavel.internal.inside.rehearsal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import gavel.internal.inside.javac.CompileServer;
import gavel.internal.inside.junit.JunitMain;
import gavel.internal.inside.junit.JunitRehearsal;
import gavel.internal.inside.launch.Classes;
import gavel.internal.inside.launch.Launch;
import gavel.internal.inside.launch.MainMethod;
import gavel.internal.inside.launch.Terminal;
import gavel.internal.inside.tool.ToolServer;
import gavel.internal.inside.warm.TestRun;
import gavel.internal.inside.warm.WarmServer;
import gavel.internal.inside.wire.Wire;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StreamTokenizer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Scanner;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The main class of the runs that make the class-data archives. What it computes does not matter. */
public final class Rehearsal {
    public static final String JUNIT = "junit";

    private record Pair(int first, String second) {}

    private Rehearsal() {}

    /** Rehearses JUnit if it is given that word, compiling if it is given a source, and else running. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        if (Arrays.asList(args).contains(JUNIT)) {
            JunitRehearsal.run();
            Class.forName(JunitMain.class.getName());
            print(compute());
            return;
        }
        if (args.length > 0) {
            CompileServer.rehearse(args[0]);
            return;
        }
        for (Class<?> type : List.of(
                Launch.class,
                MainMethod.class,
                Classes.class,
                Wire.class,
                WarmServer.class,
                TestRun.class,
                Terminal.class,
                ToolServer.class)) {
            for (Class<?> member : type.getNestMembers()) {
                Class.forName(member.getName());
            }
        }
        read();
        print(compute());
        Launch.main(new String[] {Empty.class.getName()});
    }

    /** A program for {@link Launch} to start. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] args) {}
    }

    private static void read() throws IOException {
        byte[] input = "1 2 3.5 word\nline\n7 8\n".getBytes(UTF_8);
        try (Scanner scanner = new Scanner(new ByteArrayInputStream(input), UTF_8)) {
            print(List.of(
                    scanner.hasNextInt(),
                    scanner.nextInt(),
                    scanner.nextLong(),
                    scanner.nextDouble(),
                    scanner.next(),
                    scanner.nextLine(),
                    scanner.hasNext()));
        }
        BufferedReader reader = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(input), UTF_8));
        print(List.of(
                new StringTokenizer(reader.readLine()).nextToken(),
                reader.readLine().trim().split("\\s+", -1).length,
                new StreamTokenizer(reader).nextToken()));
    }

    private static List<Object> compute() {
        List<Pair> pairs =
                IntStream.range(0, 40).mapToObj(i -> new Pair(i % 7, "p" + i)).collect(Collectors.toList());
        pairs.sort(
                Comparator.comparingInt(Pair::first).thenComparing(Pair::second).reversed());
        int[] numbers = Stream.of("3", "1").mapToInt(Integer::parseInt).toArray();
        Arrays.sort(numbers);
        Map<Pair, Integer> counts = new HashMap<>();
        pairs.forEach(pair -> counts.merge(pair, 1, Integer::sum));
        return List.of(
                counts,
                new TreeMap<>(Map.of(1, 2L)),
                new TreeSet<>(Set.of(1)),
                new PriorityQueue<>(List.of(2, 1)),
                new ArrayDeque<>(List.of(1)),
                LinkedList.class,
                new BitSet(),
                new Random().nextInt(),
                Arrays.stream(numbers).asLongStream().map(n -> n * n).sum(),
                pairs.stream()
                        .filter(pair -> pair.first() > 1)
                        .map(Pair::second)
                        .sorted()
                        .collect(joining(" ")),
                new BigDecimal(BigInteger.TEN.pow(30)).divide(BigDecimal.valueOf(7), 9, RoundingMode.HALF_UP));
    }

    private static void print(List<Object> values) {
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, UTF_8)));
        out.printf("Case #%d: %.6f %s%n", 1, 0.5, values);
        out.println(0.1);
        out.flush();
    }
}

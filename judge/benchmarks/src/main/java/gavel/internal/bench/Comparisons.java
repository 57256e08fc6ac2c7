package gavel.internal.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Runs each piece of work and its baseline by turns, and prints their medians and the ratio. */
public final class Comparisons {
    private static final String FORGET_PROGRAMS = "rm -rf cache/v1/program graded";

    /** One measurement: a cost, so that less is better. */
    private interface Cost {
        double measure() throws IOException, InterruptedException;
    }

    private final Workspace work;

    private Comparisons(Workspace work) {
        this.work = work;
    }

    /** Takes the names of the comparisons to run; without any, those of the speed table. */
    public static void main(String[] args) throws IOException, InterruptedException {
        try (Workspace work = new Workspace()) {
            work.writeTests("one", 1);
            work.writeTests("twenty", 20);
            work.writeClass("class", 20);
            work.seconds("\"$gavel\" run one class/s0");
            Comparisons comparisons = new Comparisons(work);
            System.out.printf("%-44s %12s %12s %8s%n", "work", "baseline", "gavel", "ratio");
            for (String name :
                    args.length > 0 ? List.of(args) : List.of("grade", "junit", "stress", "run", "check", "cold")) {
                switch (name) {
                    case "grade" -> comparisons.grade();
                    case "junit" -> comparisons.junit();
                    case "stress" -> comparisons.stress();
                    case "run" -> comparisons.run();
                    case "check" -> comparisons.check();
                    case "cold" -> comparisons.cold();
                    case "scale" -> new Growth(work).ofClass();
                    case "memory" -> new Growth(work).ofStress();
                    case "serve" -> new ServerLoad(work).measure();
                    case "workers" -> new WorkerScaling(work).measure();
                    default ->
                        throw new IllegalArgumentException(
                                "Name any of: grade junit stress run check cold scale memory serve workers jmh");
                }
            }
        }
    }

    private static void compare(String name, int rounds, Cost baseline, Cost gavel)
            throws IOException, InterruptedException {
        double[][] costs = new double[2][rounds];
        for (int round = 0; round < rounds; round++) {
            costs[0][round] = baseline.measure();
            costs[1][round] = gavel.measure();
        }
        double slow = com.google.common.math.Quantiles.median().compute(costs[0]);
        double fast = com.google.common.math.Quantiles.median().compute(costs[1]);
        System.out.printf(Locale.ROOT, "%-44s %9.2f ms %9.2f ms %7.2fx%n", name, 1000 * slow, 1000 * fast, slow / fast);
    }

    private double afresh(String command) throws IOException, InterruptedException {
        work.seconds(FORGET_PROGRAMS);
        return work.seconds(command);
    }

    private void grade() throws IOException, InterruptedException {
        work.write("by-hand.sh", """
                mkdir -p built/$1; javac -d built/$1 class/$1/Main.java
                for test in twenty/*.in; do java -cp built/$1 Main <$test | cmp - ${test%.in}.ans; done
                """);
        compare(
                "grade 20 sources on 20 tests",
                3,
                () -> work.seconds("ls class | xargs -n 1 -P 2 sh -e by-hand.sh"),
                () -> {
                    double seconds = afresh("\"$gavel\" grade twenty --submissions class --out graded --jobs 2");
                    work.seconds("test $(grep -c ',100,100,AC,' graded/grades.csv) = 20");
                    return seconds;
                });
    }

    /** Each round is the first grading of a new assignment: nothing is compiled, and its tests are not listed yet. */
    private void junit() throws IOException, InterruptedException {
        BankAssignment.write(work, "bank", "bank-class");
        work.write("by-console.sh", """
    console=$home/judge/benchmarks/target/junit-platform-console-standalone.jar
    mkdir -p bank-built/$1; javac -cp "$console" -d bank-built/$1 bank-class/$1/Account.java bank/src/test/java/AccountTest.java
    java -jar "$console" execute -cp bank-built/$1 -c AccountTest >bank-built/$1.txt || true
    grep -Eq ' (18|20) tests successful' bank-built/$1.txt
    """);
        work.seconds("\"$gavel\" run bank bank-class/s0");
        compare(
                "grade 20 sources on 20 JUnit tests",
                5,
                () -> work.seconds("ls bank-class | xargs -n 1 -P 2 sh -e by-console.sh"),
                () -> {
                    work.seconds("rm -rf cache/v1/data");
                    double seconds = afresh("\"$gavel\" grade bank --submissions bank-class --out graded --jobs 2");
                    work.seconds(
                            "test $(grep -c ',100,100,AC,' graded/grades.csv) = 10; test $(grep -c ',90,100,WA,' graded/grades.csv) = 10");
                    return seconds;
                });
    }

    private void stress() throws IOException, InterruptedException {
        work.write(
                "Draw.java",
                "public class Draw { public static void main(String[] a) { var r = new java.util.Random(Long.parseLong(a[0]));"
                        + " System.out.println(1); System.out.println(\"3 2\"); for (int i = 0; i < 6; i++) System.out.println(r.nextInt(201) - 100); } }");
        work.seconds(
                "javac -d pair Draw.java \"$home\"/solutions/merlin-qa/MerlinQa.java \"$home\"/solutions/merlin-qa/wrong/RotationsOnly.java");
        String loop =
                "for seed in $(seq 20); do java -cp pair Draw $seed >in; java -cp pair MerlinQa <in >ans; java -cp pair RotationsOnly <in | cmp - ans; done";
        compare("stress, for each input of 30 s", 3, () -> work.seconds(loop) / 20, () -> {
            double seconds = work.seconds(
                    "\"$gavel\" stress merlin-qa \"$home\"/solutions/merlin-qa/wrong/RotationsOnly.java --dataset small --seconds 30 --json");
            return seconds
                    / new ObjectMapper()
                            .readTree(work.read("out.txt"))
                            .path("inputsTried")
                            .asDouble();
        });
    }

    private void run() throws IOException, InterruptedException {
        compare(
                "run one source on one test",
                15,
                () -> work.seconds("javac -d alone class/s0/Main.java; java -cp alone Main <one/1.in"),
                () -> afresh("\"$gavel\" run one class/s0/Main.java"));
    }

    /** Each way runs in a new JVM with 64 MiB of heap, and prints its own time. */
    private void check() throws IOException, InterruptedException {
        Reals.write(work.path("reals.ans"), work.path("reals.out"));
        Function<String, Cost> way = name -> () -> {
            work.seconds("java -Xmx64m -cp '" + System.getProperty("java.class.path") + "' " + Reals.class.getName()
                    + " " + name + " reals.ans reals.out");
            return Double.parseDouble(work.read("out.txt"));
        };
        compare("check 2 million reals, against Scanner", 5, way.apply("scanner"), way.apply("gavel"));
        compare("check 2 million reals, against reading", 5, way.apply("read"), way.apply("gavel"));
    }

    private void cold() throws IOException, InterruptedException {
        work.seconds("javac -d alone class/s0/Main.java");
        String run = "\"$gavel\" run --cold --jobs 1 %s class/s0/Main.java";
        work.seconds(run.formatted("one"));
        compare(
                "each further cold test",
                5,
                () -> work.seconds("for test in twenty/*.in; do java -cp alone Main <$test; done") / 20,
                () -> (work.seconds(run.formatted("twenty")) - work.seconds(run.formatted("one"))) / 19);
    }
}

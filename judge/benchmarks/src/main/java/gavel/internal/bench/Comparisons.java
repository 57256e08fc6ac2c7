package gavel.internal.bench;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The rows of {@code scripts/bench}, by name. */
public final class Comparisons {
    private static final String USUAL =
            "grade-wrong grade grade-cpp real-c grade-python junit pytest googletest stress stress-cpp stress-python run check cold";
    private static final String OTHERS = "scale scale-c scale-python memory serve workers learn";

    private final Workspace work;
    private final @Nullable Path realC;
    private final @Nullable Path problems;

    private Comparisons(Workspace work, @Nullable Path realC, @Nullable Path problems) {
        this.work = work;
        this.realC = realC;
        this.problems = problems;
    }

    /** The head of {@code scripts/bench} describes the arguments. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> rows = new ArrayList<>(List.of(args));
        Path realC = takeFolder(rows, "--real-c", "tests", "class");
        Path problems = takeFolder(rows, "--problems");
        Path against = takeFolder(rows, "--against", "judge/cli/target/lib");
        String names = against == null ? USUAL + " " + OTHERS : USUAL;
        for (String row : rows) {
            if (!row.matches("(" + names.replace(' ', '|') + ")(:[1-9]\\d{0,2})?")) {
                refuse(row + " is no row" + (against == null ? "" : " for --against")
                        + ". Give NAME or NAME:ROUNDS, of: " + names);
            }
        }
        try (Workspace work = new Workspace()) {
            work.writeTests("one", 1);
            work.writeTests("twenty", 20);
            work.writeClass("class", SumLanguage.JAVA, 1, false);
            work.seconds("\"$gavel\" run one class/s0");
            Comparisons comparisons = new Comparisons(work, realC, problems);
            TimedRounds.printHead(against == null ? "baseline" : "other gavel");
            for (String row : rows.isEmpty() ? Splitter.on(' ').splitToList(USUAL) : rows) {
                List<String> parts = Splitter.on(':').splitToList(row);
                comparisons.measure(
                        parts.get(0),
                        usual -> new TimedRounds(
                                parts.size() > 1 ? Integer.parseInt(parts.get(1)) : usual, work, against));
            }
        }
    }

    /** Removes an option and its folder from the arguments. Returns null if the option is not given. */
    private static @Nullable Path takeFolder(List<String> args, String option, String... subfolders) {
        int at = args.indexOf(option);
        if (at < 0) {
            return null;
        }
        args.remove(at);
        if (at == args.size() || !Files.isDirectory(Path.of(args.get(at)))) {
            refuse(option + " needs a folder after it.");
        }
        Path folder = Path.of(args.remove(at)).toAbsolutePath();
        for (String subfolder : subfolders) {
            if (!Files.isDirectory(folder.resolve(subfolder))) {
                refuse(option + ": " + folder + " has no " + subfolder + "/. See the head of scripts/bench.");
            }
        }
        return folder;
    }

    private static void refuse(String why) {
        System.err.println("bench: " + why);
        System.exit(2);
    }

    /** {@code turns} is given the row's usual number of rounds. */
    private void measure(String name, IntFunction<TimedRounds> turns) throws IOException, InterruptedException {
        switch (name) {
            case "grade-wrong" -> new Gradings(work).java(turns.apply(3), true);
            case "grade" -> new Gradings(work).java(turns.apply(3), false);
            case "grade-cpp" -> new Gradings(work).cpp(turns.apply(3));
            case "grade-python" -> new Gradings(work).python(turns.apply(5));
            case "real-c" -> {
                if (realC == null) {
                    System.out.println("real-c is skipped: name a folder of real C programs with --real-c FOLDER.");
                } else {
                    new Gradings(work).realC(turns.apply(5), realC);
                }
            }
            case "junit" -> junit(turns.apply(5), turns.apply(1));
            case "pytest" -> new UnitGradings(work).python(turns.apply(3));
            case "googletest" -> new UnitGradings(work).cpp(turns.apply(1));
            case "stress" -> new Stresses(work).java(turns.apply(3));
            case "stress-cpp" -> new Stresses(work).cpp(turns.apply(3));
            case "stress-python" -> new Stresses(work).python(turns.apply(3));
            case "run" -> run(turns.apply(15));
            case "check" -> check(turns.apply(5));
            case "cold" -> cold(turns.apply(5));
            case "scale" -> new Growth(work).ofClass(SumLanguage.JAVA);
            case "scale-c" -> new Growth(work).ofClass(SumLanguage.C);
            case "scale-python" -> new Growth(work).ofClass(SumLanguage.PYTHON);
            case "memory" -> new Growth(work).ofStress();
            case "serve" -> new ServerLoad(work).measure();
            case "workers" -> new WorkerScaling(work).measure();
            case "learn" -> {
                if (problems == null) {
                    System.out.println("learn is skipped: name a folder of problems with --problems FOLDER.");
                } else {
                    LearnerScores.print(work, problems);
                }
            }
            default -> throw new IllegalArgumentException(name);
        }
    }

    /** Each round is the first grading of a new assignment: nothing is compiled, and its tests are not listed yet. */
    private void junit(TimedRounds turns, TimedRounds fewTurns) throws IOException, InterruptedException {
        BankAssignment.write(work, "bank", "bank-class");
        work.write("by-console.sh", """
    console=$home/judge/benchmarks/target/junit-platform-console-standalone.jar
    mkdir -p bank-built/$1; javac -cp "$console" -d bank-built/$1 bank-class/$1/Account.java bank/src/test/java/AccountTest.java
    java -jar "$console" execute -cp bank-built/$1 -c AccountTest >bank-built/$1.txt || true
    grep -Eq ' (18|20) tests successful' bank-built/$1.txt
    """);
        work.seconds("\"$gavel\" run bank bank-class/s0");
        TimedRounds.Cost gavel = () -> {
            work.seconds("rm -rf cache/v1/data");
            double seconds = work.afresh("\"$gavel\" grade bank --submissions bank-class --out graded --jobs 2");
            work.seconds(
                    "test $(grep -c ',100,100,AC,' graded/grades.csv) = 10; test $(grep -c ',90,100,WA,' graded/grades.csv) = 10");
            return seconds;
        };
        turns.compare(
                "grade 20 Java sources on 20 JUnit tests",
                () -> work.seconds("ls bank-class | xargs -n 1 -P 2 sh -e by-console.sh"),
                gavel);
        if (turns.against() != null) {
            return;
        }
        // Maven is timed offline, once it has all that it needs.
        work.write("bank/pom.xml", BankAssignment.POM);
        work.write("by-maven.sh", """
                rm -rf bank-built/$1; mkdir -p bank-built/$1/src/main/java; cp -r bank/. bank-built/$1; cp bank-class/$1/Account.java bank-built/$1/src/main/java
                (cd bank-built/$1; mvn --batch-mode $2 test) >bank-built/$1.txt || true
                grep -Eq 'Tests run: 20, Failures: [02], Errors: 0' bank-built/$1.txt
                """);
        work.seconds("sh -e by-maven.sh s0; \"$gavel\" run bank bank-class/s0");
        fewTurns.compare(
                "the same as a Maven project, against mvn test",
                () -> work.seconds("ls bank-class | xargs -I {} -P 2 sh -e by-maven.sh {} --offline"),
                gavel);
        work.seconds("rm bank/pom.xml");
    }

    private void run(TimedRounds turns) throws IOException, InterruptedException {
        turns.compare(
                "run one Java source on one test",
                () -> work.seconds("javac -d alone class/s0/Main.java; java -cp alone Main <one/1.in"),
                () -> work.afresh("\"$gavel\" run one class/s0/Main.java"));
    }

    /** Times three ways to compare two outputs. Each runs in a new JVM with 64 MiB of heap, and prints its own time. */
    private void check(TimedRounds turns) throws IOException, InterruptedException {
        Reals.write(work.path("reals.ans"), work.path("reals.out"));
        Function<String, TimedRounds.Cost> way = name -> () -> {
            work.seconds("java -Xmx64m -cp \"$lib/*\":'" + System.getProperty("java.class.path") + "' "
                    + Reals.class.getName() + " " + name + " reals.ans reals.out");
            return Double.parseDouble(work.read("out.txt"));
        };
        turns.compare("check 2 million reals, against Scanner", way.apply("scanner"), way.apply("gavel"));
        turns.compare("check 2 million reals, against reading", way.apply("read"), way.apply("gavel"));
    }

    private void cold(TimedRounds turns) throws IOException, InterruptedException {
        work.seconds("javac -d alone class/s0/Main.java");
        String run = "\"$gavel\" run --cold --jobs 1 %s class/s0/Main.java";
        work.seconds(run.formatted("one"));
        turns.compare(
                "each further cold test",
                () -> work.seconds("for test in twenty/*.in; do java -cp alone Main <$test; done") / 20,
                () -> (work.seconds(run.formatted("twenty")) - work.seconds(run.formatted("one"))) / 19);
    }
}

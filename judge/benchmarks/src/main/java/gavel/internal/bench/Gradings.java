package gavel.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Grading a class, beside a shell loop on two jobs that compiles each source and runs every test through {@code cmp}. */
record Gradings(Workspace work) {
    private static final int STUDENTS = 20;

    void java(TimedRounds turns, boolean halfWrong) throws IOException, InterruptedException {
        String folder = write(SumLanguage.JAVA, halfWrong);
        int right = halfWrong ? STUDENTS / 2 : STUDENTS;
        turns.compare(
                "grade 20 Java sources on 20 tests, " + (halfWrong ? "half wrong" : "all right"),
                () -> loop(folder, "javac -d $built $source/Main.java", "java -cp $built Main", right),
                () -> gavel(folder, right));
    }

    void cpp(TimedRounds turns) throws IOException, InterruptedException {
        String folder = write(SumLanguage.CPP, false);
        String name = "grade 20 C++ sources on 20 tests, header ";
        turns.compare(
                () -> loop(folder, Workspace.GPP + " -o $built/a $source/main.cpp", "$built/a", STUDENTS),
                new TimedRounds.Row(name + "made in the run", () -> {
                    work.seconds("rm -rf cache/v1/header");
                    return gavel(folder, STUDENTS);
                }),
                new TimedRounds.Row(name + "kept from before", () -> gavel(folder, STUDENTS)));
    }

    void python(TimedRounds turns) throws IOException, InterruptedException {
        String folder = write(SumLanguage.PYTHON, false);
        turns.compare(
                "grade 20 Python sources on 20 tests",
                () -> loop(folder, "true", "python3 $source/main.py", STUDENTS),
                () -> gavel(folder, STUDENTS));
    }

    /** The folder has {@code tests}, and in {@code class} a folder for each student. Real programs may never end. */
    void realC(TimedRounds turns, Path given) throws IOException, InterruptedException {
        Files.deleteIfExists(work.path("real"));
        Files.createSymbolicLink(work.path("real"), given.toAbsolutePath());
        int students = count("ls real/class/");
        turns.compare(
                "grade " + students + " real C programs on " + count("ls real/tests/*.in") + " tests",
                () -> loop("real/tests", "real/class", "gcc -O2 -o $built/a $source/*.c -lm", "timeout 1 $built/a"),
                () -> {
                    double seconds = work.afresh(grade("real/tests", "real/class") + " --time-limit 1 --checker bytes");
                    require("rows of grades", students + 1, count("cat graded/grades.csv"));
                    return seconds;
                });
        if (turns.against() == null) {
            System.out.println(
                    "  all tests passed: " + count("cat passed") + " in the loop, " + accepted() + " in Gavel");
        }
    }

    private String write(SumLanguage language, boolean halfWrong) throws IOException {
        String folder = language.id() + (halfWrong ? "-half-wrong" : "-right");
        work.writeClass(folder, language, STUDENTS, halfWrong);
        return folder;
    }

    private double loop(String students, String compile, String run, int right)
            throws IOException, InterruptedException {
        double seconds = loop("twenty", students, compile, run);
        require("right programs in the loop", right, count("cat passed"));
        return seconds;
    }

    private double loop(String tests, String students, String compile, String run)
            throws IOException, InterruptedException {
        work.write("by-hand.sh", """
                source=%s/$1 built=built/$1 right=yes
                mkdir -p $built
                %s || exit 0
                for test in %s/*.in; do %s <$test | cmp -s - ${test%%.in}.ans || right=; done
                [ -z "$right" ] || echo $1 >>passed
                """.formatted(students, compile, tests, run));
        work.seconds("rm -rf built; : >passed");
        return work.seconds(Workspace.SAME_TOOLS + "ls " + students + "/ | xargs -n 1 -P 2 sh by-hand.sh");
    }

    private static String grade(String tests, String students) {
        return "\"$gavel\" grade " + tests + " --submissions " + students + " --out graded --jobs 2";
    }

    private double gavel(String students, int right) throws IOException, InterruptedException {
        double seconds = work.afresh(grade("twenty", students));
        require("right programs in Gavel", right, accepted());
        require("wrong answers in Gavel", STUDENTS - right, count("grep ,0,100,WA, graded/grades.csv"));
        return seconds;
    }

    private int accepted() throws IOException, InterruptedException {
        return count("grep ,100,100,AC, graded/grades.csv");
    }

    /** Returns how many lines a command prints. */
    private int count(String command) throws IOException, InterruptedException {
        work.seconds(command + " | wc -l");
        return Integer.parseInt(work.read("out.txt").strip());
    }

    private static void require(String what, int expected, int actual) throws IOException {
        if (actual != expected) {
            throw new IOException(what + ": expected " + expected + ", got " + actual);
        }
    }
}

package gavel.internal.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;

/** The time for each input of a stress test that finds nothing. Both sides are timed once their programs are compiled. */
record Stresses(Workspace work) {
    private static final int LOOP_INPUTS = 600;

    private static final String GENERATOR = """
            import random, sys
            random.seed(int(sys.argv[1]))
            n = random.randint(1, 20)
            print(n)
            print(*(random.randint(-1000, 1000) for _ in range(n)))
            """;

    void java(TimedRounds turns) throws IOException, InterruptedException {
        work.write(
                "Draw.java",
                "public class Draw { public static void main(String[] a) { var r = new java.util.Random(Long.parseLong(a[0]));"
                        + " System.out.println(1); System.out.println(\"3 2\"); for (int i = 0; i < 6; i++) System.out.println(r.nextInt(201) - 100); } }");
        work.seconds(
                "javac -d pair Draw.java \"$home\"/solutions/merlin-qa/MerlinQa.java \"$home\"/solutions/merlin-qa/wrong/RotationsOnly.java");
        String loop =
                "for seed in $(seq 20); do java -cp pair Draw $seed >in; java -cp pair MerlinQa <in >ans; java -cp pair RotationsOnly <in | cmp - ans; done";
        turns.compare(
                "stress Java, each input of 30 s",
                () -> work.seconds(loop) / 20,
                () -> gavel("merlin-qa \"$home\"/solutions/merlin-qa/wrong/RotationsOnly.java --dataset small"));
    }

    void cpp(TimedRounds turns) throws IOException, InterruptedException {
        write(SumLanguage.CPP);
        work.seconds(Workspace.SAME_TOOLS + "for each in oracle solution; do " + Workspace.GPP
                + " -o $each.bin $each/main.cpp; done");
        compare(turns, "C++", SumLanguage.CPP, "./oracle.bin", "./solution.bin");
    }

    void python(TimedRounds turns) throws IOException, InterruptedException {
        write(SumLanguage.PYTHON);
        compare(turns, "Python", SumLanguage.PYTHON, "python3 oracle/main.py", "python3 solution/main.py");
    }

    private void write(SumLanguage language) throws IOException {
        work.write("gen.py", GENERATOR);
        work.write("oracle/" + language.file(), language.source(0, false));
        work.write("solution/" + language.file(), language.source(1, false));
    }

    /** Gavel draws the inputs itself, by the format that it learns from the tests, or else calls the loop's generator. */
    private void compare(TimedRounds turns, String name, SumLanguage language, String oracle, String solution)
            throws IOException, InterruptedException {
        work.write("by-seed.sh", """
                for seed in $(seq $1 2 %d); do
                    python3 gen.py $seed >in$1
                    %s <in$1 >ans$1
                    %s <in$1 | cmp - ans$1
                done
                """.formatted(LOOP_INPUTS, oracle, solution));
        String programs = "--jobs 2 --against oracle/" + language.file() + " solution/" + language.file();
        turns.compare(
                () -> work.seconds(Workspace.SAME_TOOLS + "seq 2 | xargs -n 1 -P 2 sh -e by-seed.sh") / LOOP_INPUTS,
                new TimedRounds.Row(
                        "stress " + name + ", each input of 30 s, from a learned format",
                        () -> gavel("twenty " + programs)),
                new TimedRounds.Row(
                        "stress " + name + ", each input of 30 s, from the generator",
                        () -> gavel("--generator gen.py " + programs)));
    }

    private double gavel(String arguments) throws IOException, InterruptedException {

        work.afresh("\"$gavel\" stress " + arguments + " --seconds 30 --json");
        JsonNode result = new ObjectMapper().readTree(work.read("out.txt"));
        return result.path("seconds").asDouble() / result.path("inputsTried").asDouble();
    }
}

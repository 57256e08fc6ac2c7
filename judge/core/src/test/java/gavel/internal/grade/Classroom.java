package gavel.internal.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.Fixtures;
import gavel.internal.base.sheet.Sheet;
import gavel.internal.engine.Engine;
import gavel.internal.grade.gradebook.Gradebook;
import gavel.internal.grade.marks.LatePolicy;
import gavel.internal.grade.similar.Extras;
import gavel.internal.judge.tools.ProblemPrograms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder with the problem {@code sum}, worth 3 + 7 points, and the teacher's choices for the next grading. */
final class Classroom {
    static final String RIGHT = "print(sum(map(int, input().split())))";
    static final String SMALL_ONLY = "print(sum(map(int, input().split())) % 1000)";
    static final String BROKEN = "print(";
    static final String SECRET = "918273645";

    final Path folder;
    Path out;
    Engine engine = Fixtures.ENGINE;
    LatePolicy late = LatePolicy.NONE;
    Gradebook gradebook;
    Extras extras = Extras.NONE;
    boolean add;
    boolean force;
    boolean reveal;
    boolean counterexamples;
    private int downloads;

    Classroom(Path folder) {
        this.folder = folder;
        out = folder.resolve("out");
        writeProblem("sum", "");
    }

    /** {@code more} goes into the large dataset's settings. */
    void writeProblem(String name, String more) {
        Fixtures.write(
                folder.resolve(name),
                "gavel.yaml",
                "time: 300 ms\ndatasets: {small: {points: 3}, large: {points: 7" + more + "}}",
                "samples/1.in",
                "1 1\n",
                "samples/1.ans",
                "2\n",
                "tests/small/1.in",
                "400 17\n",
                "tests/small/1.ans",
                "417\n",
                "tests/large/1.in",
                SECRET + " 1\n",
                "tests/large/1.ans",
                "918273646\n");
    }

    Path download(String... pathsAndTexts) {
        return Fixtures.write(folder.resolve("download" + ++downloads), pathsAndTexts);
    }

    void useSheet(String text) {
        gradebook = new Gradebook(new Sheet(Path.of("book.csv"), text.getBytes(UTF_8)), null);
    }

    /** The names of the files in one of the grading's folders. */
    String[] list(String inner) {
        return out.resolve(inner).toFile().list();
    }

    Summary grade(Path submissions, String... problems) {
        List<ProblemPrograms> allPrograms = Stream.of(problems.length == 0 ? new String[] {"sum"} : problems)
                .map(name -> engine.programsOf(Fixtures.problem(folder.resolve(name))))
                .toList();
        try {
            return engine.grading()
                    .run(
                            allPrograms,
                            new GradingRequest(
                                    submissions,
                                    null,
                                    out,
                                    0,
                                    counterexamples,
                                    reveal,
                                    gradebook,
                                    late,
                                    add,
                                    force,
                                    extras));
        } finally {
            allPrograms.forEach(ProblemPrograms::close);
        }
    }

    String read(String file) throws IOException {
        return Files.readString(out.resolve(file));
    }

    static List<String> scores(Summary summary) {
        return summary.rows().stream()
                .map(row -> row.student().label() + " " + row.scoreText())
                .toList();
    }
}

package gavel.internal.grade.marks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.sheet.Workbooks;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.problem.Problem;
import gavel.internal.run.Verdict;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdjustmentsTest {
    private static final List<Student> CLASS = List.of(
            Student.of("Müller, Jörg", "Müller, Jörg", "0071", Site.MOODLE),
            Student.of("Ana Núñez", "Ana Núñez", "72", Site.MOODLE),
            Student.of("Bo Li (73)", "Bo Li", "73", Site.MOODLE),
            Student.of("Bo Li (74)", "Bo Li", "74", Site.MOODLE));

    @TempDir
    Path out;

    private List<Problem> problems;

    @BeforeEach
    void writeProblems() {
        problems = Stream.of("one", "two")
                .map(name -> Fixtures.problem(Fixtures.write(
                        out.resolve(name),
                        "gavel.yaml",
                        "datasets: {main: {points: 10}}",
                        "tests/main/1.in",
                        "1",
                        "tests/main/1.ans",
                        "1")))
                .toList();
    }

    private Map<String, List<Adjustment>> read(String name, byte[] content) throws IOException {
        Files.write(out.resolve(name), content);
        StudentNames names = new StudentNames();
        CLASS.forEach(names::add);
        return Adjustments.read(out, problems, () -> names, warning -> {});
    }

    @Test
    void everyWayOfSavingGivesTheSameMarks() throws IOException {
        Random random = new Random(15);
        List<String> comments = List.of("", "Schön; gut, aber \"kurz\"", "zwei\nZeilen", "- 1 für Stil");
        for (int round = 0; round < 300; round++) {
            String separator = List.of(",", ";", "\t").get(random.nextInt(3));
            char decimal = random.nextBoolean() ? '.' : ',';
            String end = random.nextBoolean() ? "\r\n" : "\n";
            List<List<String>> rows = new ArrayList<>();
            Map<String, List<Adjustment>> owed = new HashMap<>();
            for (Student student : CLASS) {
                BigDecimal points = BigDecimal.valueOf(random.nextInt(1000), 2);
                boolean score = random.nextBoolean();
                Adjustment adjustment = new Adjustment(
                        random.nextBoolean() ? null : random.nextInt(2),
                        score ? points : null,
                        score ? null : points.negate(),
                        comments.get(random.nextInt(4)));
                owed.put(student.key(), List.of(adjustment));
                String number = (score ? points : points.negate()).toString().replace('.', decimal);
                rows.add(List.of(
                        random.nextBoolean() ? student.label() : student.id(),
                        adjustment.problem() == null
                                ? ""
                                : problems.get(adjustment.problem()).name(),
                        score ? number : "",
                        score ? "" : number,
                        adjustment.comment()));
            }
            rows.add(
                    0,
                    random.nextBoolean()
                            ? List.of("student", "problem", "score", "change", "comment")
                            : List.of("Student", "Problem", "SCORE", "Change", "Comment"));
            List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4));
            Collections.shuffle(order, random);
            String text = rows.stream()
                    .map(row -> order.stream()
                            .map(row::get)
                            .map(cell -> cell.matches("(?s).*[\"\n" + separator + "].*")
                                    ? '"' + cell.replace("\"", "\"\"") + '"'
                                    : cell)
                            .collect(joining(separator)))
                    .collect(joining(end, "", end));
            String charset =
                    List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252").get(random.nextInt(4));
            boolean marked = charset.startsWith("UTF-16") || (charset.equals("UTF-8") && random.nextBoolean());
            assertThat(read("adjustments.csv", ((marked ? "\ufeff" : "") + text).getBytes(Charset.forName(charset))))
                    .as("%s:%n%s", charset, text)
                    .isEqualTo(owed);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        student,score/Bo Li,5              | :2: | Bo Li (73)
        student,score/Anna Nunes,5         | :2: | Anna Nunes
        student,score/72,7,5               | :2: | slipped
        student,score,comment/72,7,5       | :2: | slipped
        student,score,Remarks/72,7,5       | :2: | slipped
        student,change,Seen/72,-1,5/73,2,x | :2: | slipped
        student,score/72,5/Ana Núñez,6     | :3: | row 2
        student,score,change/72,5,1        | :2: | either
        student,score/72,-1                | :2: | either
        student,score/72,50%               | :2: | no number
        student,problem,score/72,three,1   | :2: | no problem
        student,scroe/72,1                 | :1: | score
        72,5                               | :1: | no header
            student,score,chnage/72,,1         | :1: | Did you mean "change"
            student,score,scroe/72,,1          | :1: | give it another name
            student,change,New score/72,,1     | :1: | Did you mean "score"
            student,Points,comment/72,7,Good   | :1: | add an empty column "score"
            student,change,Mark/72,,7          | :1: | Did you mean "score"
            student,Task,score/72,two,1        | :1: | Did you mean "problem"
            student,score,Comments/72,1,Good   | :1: | Did you mean "comment"
            student,score/72,#REF!             | :2: | a formula
            student,Name,score/72,Di Poe,1     | :2: | not theirs
            student,ID,score/Ana Núñez,73,1    | :2: | not theirs
            student,Surname,First name,score/73,Li,Al,1 | :2: | not theirs
        """)
    void whatCouldBeMisreadIsRefusedWithItsRow(String lines, String place, String cause) {
        assertThatThrownBy(
                        () -> read("adjustments.csv", lines.replace('/', '\n').getBytes(UTF_8)))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("adjustments.csv" + place, cause);
    }

    @Test
    void columnsOfTheTeachersOwnArePassedOver() throws IOException {
        String sheet = """
                Lab 3,marked by,Jo
                Room,Student,Name,ID,score,max score,Remarks
                4,72,"Núñez, Ana",72,7.5,20,seen
                5,73,Bo Li,,,20,to do
                """;
        assertThat(read("adjustments.csv", sheet.getBytes(UTF_8)))
                .containsOnly(
                        Map.entry("id 72", List.of(new Adjustment(null, new BigDecimal("7.5"), null, ""))),
                        Map.entry("id 73", List.of(new Adjustment(null, null, null, ""))));
    }

    @Test
    void aWorkbookIsReadUnlessAFileBesideItDiffers() throws IOException {
        byte[] book = new Workbooks()
                .sheet("Rubric", "style|2")
                .sheet("Marks", "By hand\n\nstudent|score\n71|7.5")
                .bytes();
        Map<String, List<Adjustment>> owed =
                Map.of("id 0071", List.of(new Adjustment(null, new BigDecimal("7.5"), null, "")));
        Files.writeString(out.resolve("~$Adjustments.xlsx"), "open in a spreadsheet");
        assertThat(read("Adjustments.xlsx", book)).isEqualTo(owed);
        assertThat(read("adjustments.csv", "student,score\n71,7.5".getBytes(UTF_8)))
                .isEqualTo(owed);
        assertThatThrownBy(() -> read("adjustments.csv", "student,score\n71,8".getBytes(UTF_8)))
                .hasMessageContainingAll("Adjustments.xlsx", "adjustments.csv", "Keep one");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "adjustments (2).csv",
                "Adjustments.csv.txt",
                "adjustments.csv.csv",
                "adjustments.xlsx - Marks.csv",
                "Copy of adjustments.xlsx",
                "adjustment.csv",
                "adjustmnets.csv",
                "adjustments",
                "adjustments.tsv",
                "adjustments.xls",
                "adjustments.ods",
                "adjustments (1).numbers"
            })
    void aNearNameStopsTheGradingAloneOrBesideTheRightOne(String name) {
        assertThatThrownBy(() -> read(name, "student,score\n72,1".getBytes(UTF_8)))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(name);
        assertThatThrownBy(() -> read("adjustments.csv", "student,score\n72,2".getBytes(UTF_8)))
                .hasMessageContaining(name);
    }

    @Test
    void aFileBesideTheFolderStopsTheGrading() throws IOException {
        Files.writeString(out.resolve("adjustments.csv"), "student,score\n72,2");
        Path grades = Files.createDirectory(out.resolve("grades"));
        assertThatThrownBy(() -> Adjustments.read(grades, problems, StudentNames::new, warning -> {}))
                .hasMessageContaining("Move it into " + grades);
    }

    @Test
    void aChangeEndsAtZeroAndAScoreForTheWholeComesLast() {
        Mark four = new Mark(Verdict.WA, BigDecimal.valueOf(4), List.of(), "", false, List.of(), null);
        Lateness half = new Lateness(true, new BigDecimal("0.5"), "late");
        Function<List<Adjustment>, String> score = byHand ->
                new Row(CLASS.get(0), List.of(four, four), List.of(), List.of(), 0, half, Map.of(), byHand).scoreText();
        assertThat(score.apply(List.of(new Adjustment(0, null, BigDecimal.valueOf(-9), ""))))
                .isEqualTo("2");
        assertThat(score.apply(List.of(new Adjustment(0, BigDecimal.TEN, null, ""))))
                .isEqualTo("12");
        assertThat(score.apply(List.of(
                        new Adjustment(null, BigDecimal.ONE, null, ""), new Adjustment(0, BigDecimal.TEN, null, ""))))
                .isEqualTo("1");
    }
}

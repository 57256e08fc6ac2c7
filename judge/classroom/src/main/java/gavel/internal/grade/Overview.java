package gavel.internal.grade;

import static java.util.stream.Collectors.joining;

import gavel.internal.base.cache.Key;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.marks.Mark;
import gavel.internal.grade.marks.MarkDistribution;
import gavel.internal.grade.marks.NearMissGroup;
import gavel.internal.grade.marks.Row;
import gavel.internal.judge.result.Result;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Problem;
import gavel.internal.problem.TestSpec;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The figures of the report's first page. */
public record Overview(Site site, List<Problem> problems, List<Row> rows) implements MarkDistribution {

    /** A dataset with more tests is shown by its points alone. */
    private static final int MOST_COLUMNS = 60;

    /** A test, and how many of those who ran it failed. */
    public record FailedTest(String name, long failed, long ran) {}

    /** A dataset's columns in the grid. */
    public record Columns(String title, int problem, int dataset, List<String> tests) {
        public Mark.Part partOf(Row row) {
            return row.marks().get(problem).datasets().get(dataset);
        }

        /** Empty if the test was not run. */
        public String verdictOf(Row row, int test) {
            return test < partOf(row).tests().size()
                    ? partOf(row).tests().get(test).name()
                    : "";
        }
    }

    public static String anchor(Row row) {
        return anchor(row.student().key());
    }

    public static String anchor(String studentKey) {
        return "s" + Key.of(studentKey).substring(0, 16);
    }

    @Override
    public BigDecimal maxScore() {
        return Problem.totalPoints(problems);
    }

    /** Those who have no mark. */
    public List<Row> unmarked() {
        return rows.stream().filter(row -> row.score().isEmpty()).toList();
    }

    public List<NearMissGroup> nearMisses() {
        return NearMissGroup.of(problems, rows);
    }

    /** Those whose work the teacher should look at. */
    public List<Row> flagged() {
        return rows.stream().filter(row -> !row.flags(problems).isEmpty()).toList();
    }

    /** Whether the penalty and the adjustment need columns. */
    public boolean adjusted() {
        return rows.stream().anyMatch(Row::isAdjusted);
    }

    /** Words the points; empty for zero or none. */
    public static String points(Optional<BigDecimal> points) {
        return points.filter(value -> value.signum() != 0).map(Result::points).orElse("");
    }

    public String title() {
        return problems().stream().map(Problem::title).collect(joining(", "));
    }

    @Override
    public List<BigDecimal> scores() {
        return rows.stream().flatMap(row -> row.score().stream()).sorted().toList();
    }

    public long fullMarks() {
        return scores().stream()
                .filter(score -> score.compareTo(maxScore()) >= 0)
                .count();
    }

    private List<Columns> allGroups() {
        List<Columns> groups = new ArrayList<>();
        for (int p = 0; p < problems().size(); p++) {
            Problem problem = problems().get(p);
            for (int d = 0; d < problem.datasets().size(); d++) {
                Dataset dataset = problem.datasets().get(d);
                groups.add(new Columns(
                        (problems().size() > 1 ? problem.name() + "/" : "") + dataset.name(),
                        p,
                        d,
                        dataset.tests().stream().map(TestSpec::name).toList()));
            }
        }
        return groups;
    }

    public List<Columns> groups() {
        return allGroups().stream()
                .map(group -> group.tests().size() > MOST_COLUMNS
                        ? new Columns(group.title(), group.problem(), group.dataset(), List.of())
                        : group)
                .toList();
    }

    /** The tests that most students failed. */
    public List<FailedTest> mostFailed() {
        List<FailedTest> failedTests = new ArrayList<>();
        for (Columns group : allGroups()) {
            for (int test = 0; test < group.tests().size(); test++) {
                long ran = 0;
                long failed = 0;
                for (Row row : rows()) {
                    String verdict = group.verdictOf(row, test);
                    ran += verdict.isEmpty() || verdict.equals("JE") ? 0 : 1;
                    failed += verdict.isEmpty() || verdict.equals("JE") || verdict.equals("AC") ? 0 : 1;
                }
                failedTests.add(
                        new FailedTest(group.title() + "/" + group.tests().get(test), failed, ran));
            }
        }
        return failedTests.stream()
                .filter(failedTest -> failedTest.failed() > 0)
                .sorted(Comparator.comparingLong(FailedTest::failed).reversed())
                .limit(6)
                .toList();
    }
}

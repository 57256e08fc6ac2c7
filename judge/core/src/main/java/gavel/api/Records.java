package gavel.api;

import gavel.internal.base.json.Json;
import gavel.internal.grade.Summary;
import gavel.internal.grade.marks.Mark;
import gavel.internal.grade.marks.Row;
import gavel.internal.judge.feedback.Explanation;
import gavel.internal.judge.result.ResultJson;
import gavel.internal.problem.Group;
import gavel.internal.problem.Problem;
import gavel.internal.run.Ruling;
import gavel.internal.stress.Outcome;
import gavel.internal.stress.Stress;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes the public records from the judge's own, which are free to change. */
final class Records {
    private Records() {}

    static Result of(gavel.internal.judge.result.Result result, Optional<gavel.internal.stress.Counterexample> shrunk) {
        Map<String, Object> json = ResultJson.of(result);
        shrunk.ifPresent(found -> json.put("shrunk", found.json()));
        return new Result(
                of(result.verdict()),
                plain(result.score()),
                plain(result.maxScore()),
                result.judgeFailed(),
                result.message(),
                result.notes(),
                result.problem(),
                result.submission(),
                result.toolchain(),
                result.datasets().stream().map(Records::of).toList(),
                of(result.samples()),
                shrunk.map(Records::of),
                Json.text(json),
                result.flags());
    }

    private static DatasetResult of(gavel.internal.judge.result.DatasetResult set) {
        List<TestResult> tests = set.tests().stream()
                .map(test -> new TestResult(
                        test.name(),
                        of(test.verdict()),
                        test.message(),
                        test.cpu(),
                        test.memory().bytes(),
                        test.warm(),
                        Optional.ofNullable(test.unit()).map(unit -> plain(Group.rounded(unit.worth()))),
                        Explanation.of(test, 4)))
                .toList();
        return new DatasetResult(
                set.name(),
                of(set.verdict()),
                plain(set.score()),
                plain(set.maxScore()),
                set.limits().time(),
                set.limits().memory().bytes(),
                tests,
                set.skipped());
    }

    private static Counterexample of(gavel.internal.stress.Counterexample found) {
        Outcome outcome = found.outcome();
        return new Counterexample(
                of(outcome.ruling().verdict()),
                outcome.ruling().message(),
                outcome.inputText(),
                outcome.expected(),
                outcome.actual(),
                outcome.tokens(),
                found.originalTokens(),
                found.notes(),
                outcome.errors(),
                outcome.transcript());
    }

    static StressResult of(Stress.Summary summary) {
        Optional<Counterexample> found = summary.find().map(Records::of);
        return new StressResult(
                found.map(Counterexample::verdict).orElse(summary.tried() > 0 ? Verdict.AC : Verdict.JE),
                found.map(Counterexample::message)
                        .orElse(
                                summary.tried() > 0
                                        ? ""
                                        : summary.invalid() > 0
                                                ? "No input was tried: the input validators rejected every one. Mend the generator or the format."
                                                : "No input was tried: the oracle solved none in time, or the format drew none. Narrow them with --draw, or raise --seconds."),
                found,
                summary.tried(),
                summary.skipped(),
                summary.time(),
                summary.seed(),
                Json.text(summary.json()),
                summary.notes());
    }

    /** For a submission that is CE, or that the judge failed to build. */
    static StressResult unbuilt(Ruling why, long seed) {
        Map<String, Object> json = Json.object(
                "version",
                1,
                "found",
                false,
                "inputsTried",
                0,
                "seconds",
                0,
                "seed",
                seed,
                "verdict",
                why.verdict(),
                "message",
                why.message());
        return new StressResult(
                of(why.verdict()), why.message(), Optional.empty(), 0, 0, Duration.ZERO, seed, Json.text(json));
    }

    static Grades of(Summary summary) {
        return new Grades(
                summary.rows().stream().map(row -> of(row, summary.problems())).toList(),
                plain(summary.maxScore()),
                summary.changes().orElse(List.of()),
                summary.droppedOut(),
                Stream.of(
                                summary.remarks().stream(),
                                summary.withheld().stream()
                                        .map(who -> "The gradebook did not get the mark of " + who + "."),
                                summary.nearMisses().stream()
                                        .map(group -> group.finding() + "; \"" + group.cure()
                                                + "\" would pass those tests." + group.caution()))
                        .flatMap(remarks -> remarks)
                        .toList());
    }

    private static StudentGrade of(Row row, List<Problem> problems) {
        List<ProblemGrade> grades = new ArrayList<>();
        for (Mark mark : row.marks()) {
            grades.add(new ProblemGrade(
                    problems.get(grades.size()).name(),
                    Optional.ofNullable(mark.verdict()).map(Records::of),
                    Optional.ofNullable(mark.score()).map(Records::plain)));
        }
        return new StudentGrade(
                row.student().label(),
                row.student().id(),
                row.lateness().late(),
                row.score().map(Records::plain),
                row.judged().map(Records::plain),
                row.penalty().map(Records::plain),
                row.adjustment().map(Records::plain),
                grades,
                Stream.of(
                                row.notes().stream(),
                                Stream.of(row.whyUnmarked()),
                                row.flags(problems).stream(),
                                row.marks().stream()
                                        .filter(mark -> mark.score() != null)
                                        .map(Mark::reason))
                        .flatMap(notes -> notes)
                        .filter(note -> !note.isEmpty())
                        .toList());
    }

    private static Verdict of(gavel.internal.run.Verdict verdict) {
        return Verdict.valueOf(verdict.name());
    }

    /** So that it prints as 100, and not as 100.0000 or 1E+2. */
    private static BigDecimal plain(BigDecimal points) {
        return new BigDecimal(gavel.internal.judge.result.Result.points(points));
    }
}

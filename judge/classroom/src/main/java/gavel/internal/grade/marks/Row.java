package gavel.internal.grade.marks;

import static java.util.stream.Collectors.joining;

import gavel.internal.judge.result.Result;
import gavel.internal.problem.Problem;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One student's marks, in the order of the problems.
 *
 * @param unmatched files that could not be matched to a problem
 * @param testsRun how many tests had to be run for this row, because no stored result held
 * @param earlier by its place, the lateness of a problem whose work came with an earlier download
 */
public record Row(
        Person student,
        List<Mark> marks,
        List<String> notes,
        List<String> unmatched,
        int testsRun,
        Lateness lateness,
        Map<Integer, Lateness> earlier,
        List<Adjustment> adjustments) {

    /** The points that the tests gave. Empty if a problem has none, unless a mark by hand has settled that. */
    public Optional<BigDecimal> judged() {
        return total(problem -> Optional.ofNullable(marks.get(problem).score()));
    }

    /** The points that lateness takes off those. */
    public Optional<BigDecimal> penalty() {
        return total(this::penalty);
    }

    private Optional<BigDecimal> total(IntFunction<Optional<BigDecimal>> ofProblem) {
        Stream<Optional<BigDecimal>> parts = IntStream.range(0, marks.size()).mapToObj(ofProblem);
        return score().isEmpty() ? sum(parts) : parts.flatMap(Optional::stream).reduce(BigDecimal::add);
    }

    public Lateness lateness(int problem) {
        return earlier.getOrDefault(problem, lateness);
    }

    private Optional<BigDecimal> penalty(int problem) {
        return Optional.ofNullable(marks.get(problem).score()).flatMap(lateness(problem)::penalty);
    }

    /** What marks by hand add to the judged points less the penalty. Empty where there is no mark. */
    public Optional<BigDecimal> adjustment() {
        return score().map(score ->
                score.subtract(judged().orElse(BigDecimal.ZERO)).add(penalty().orElse(BigDecimal.ZERO)));
    }

    /** The mark. Empty if the judge failed or Gavel is not sure, unless the teacher has given one. */
    public Optional<BigDecimal> score() {
        return adjusted(null, sum(IntStream.range(0, marks.size()).mapToObj(this::score)));
    }

    private Optional<BigDecimal> score(int problem) {
        BigDecimal judged = student.doubt().isEmpty() ? marks.get(problem).score() : null;
        return adjusted(problem, lateness(problem).deductFrom(judged));
    }

    /** Applies the marks by hand for one problem, or with null those for the whole. No mark goes below zero. */
    private Optional<BigDecimal> adjusted(@Nullable Integer problem, Optional<BigDecimal> points) {
        List<Adjustment> own = adjustments.stream()
                .filter(adjustment -> Objects.equals(adjustment.problem(), problem))
                .toList();
        BigDecimal change =
                own.stream().map(Adjustment::change).filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::add);
        return own.stream()
                .map(Adjustment::score)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> points)
                .map(base -> change.signum() == 0 ? base : base.add(change).max(BigDecimal.ZERO));
    }

    private static Optional<BigDecimal> sum(Stream<Optional<BigDecimal>> parts) {
        return parts.reduce(
                Optional.of(BigDecimal.ZERO), (total, part) -> total.flatMap(before -> part.map(before::add)));
    }

    /** Empty where there is no mark. */
    public String scoreText() {
        return score().map(Result::points).orElse("");
    }

    public boolean judgeFailed() {
        return marks.stream().anyMatch(mark -> mark.verdict() == Verdict.JE);
    }

    /** Why Gavel by itself gives no mark; empty if it gives one. */
    public String whyUnmarked() {
        Stream<String> problems = IntStream.range(0, marks.size())
                .filter(problem -> penalty(problem).isEmpty())
                .mapToObj(problem -> marks.get(problem).score() == null
                        ? marks.get(problem).reason()
                        : lateness(problem).words());
        return Stream.concat(Stream.of(student.doubt()), problems)
                .distinct()
                .filter(reason -> !reason.isEmpty())
                .collect(joining(" "));
    }

    public String comments() {
        return adjustments.stream()
                .map(Adjustment::comment)
                .filter(comment -> !comment.isEmpty())
                .collect(joining(" "));
    }

    /** Whether lateness or the teacher has a part in the mark. */
    public boolean isAdjusted() {
        return !adjustments.isEmpty()
                || IntStream.range(0, marks.size())
                        .anyMatch(problem -> !lateness(problem).words().isEmpty());
    }

    /** Such as {@code 8 judged - 1.6 late + 2 by hand}. */
    public String sumInWords() {
        if (judged().isEmpty() && score().isPresent()) {
            return "by hand";
        }
        return judged().map(points -> Result.points(points) + " judged").orElse("")
                + term(penalty().map(BigDecimal::negate), "late")
                + term(adjustment(), "by hand");
    }

    private static String term(Optional<BigDecimal> points, String word) {
        BigDecimal value = points.orElse(BigDecimal.ZERO);
        return value.signum() == 0
                ? ""
                : (value.signum() > 0 ? " + " : " - ") + Result.points(value.abs()) + " " + word;
    }

    /** What the teacher should look at, and the student is not told. With several problems, each names its own. */
    public List<String> flags(List<Problem> problems) {
        return IntStream.range(0, marks.size())
                .boxed()
                .flatMap(problem -> marks.get(problem).flags().stream()
                        .map(flag -> (marks.size() > 1 ? problems.get(problem).name() + ": " : "") + flag))
                .toList();
    }
}

package gavel.internal.grade.marks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import gavel.internal.grade.download.Student;
import gavel.internal.judge.result.Result;
import gavel.internal.problem.Group;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One student's marks, in the order of the problems.
 *
 * @param unmatched files that could not be matched to a problem
 * @param testsRun how many tests had to be run for this row, because no stored result held
 */
public record Row(
        Student student,
        List<Mark> marks,
        List<String> notes,
        List<String> unmatched,
        int testsRun,
        Lateness lateness,
        List<Adjustment> adjustments) {
    public static Row of(Student student, List<Mark> marks) {
        return new Row(student, marks, List.of(), List.of(), 0, LatePolicy.NONE.of(student.timing()), List.of());
    }

    /** The points that the tests gave. Empty if a problem has none. */
    public Optional<BigDecimal> judged() {
        return sum(marks.stream().map(mark -> Optional.ofNullable(mark.score())));
    }

    /** The points that lateness takes off those. */
    public Optional<BigDecimal> penalty() {
        return sum(marks.stream().map(this::penalty));
    }

    private Optional<BigDecimal> penalty(Mark mark) {
        return Optional.ofNullable(mark.score())
                .flatMap(points -> points.signum() == 0
                        ? Optional.of(points)
                        : Optional.ofNullable(lateness.share()).map(share -> Group.rounded(points.multiply(share))));
    }

    /** What the teacher's word adds to the judged points less the penalty. Empty if either side is not known. */
    public Optional<BigDecimal> adjustment() {
        return score().flatMap(score -> judged().flatMap(judged ->
                penalty().map(penalty -> score.subtract(judged).add(penalty))));
    }

    /** The mark. Empty if the judge failed or Gavel is not sure, unless the teacher has given one. */
    public Optional<BigDecimal> score() {
        Stream<Optional<BigDecimal>> parts = IntStream.range(0, marks.size()).mapToObj(problem -> {
            Mark mark = marks.get(problem);
            return adjusted(
                    problem,
                    penalty(mark)
                            .filter(any -> student.doubt().isEmpty())
                            .map(penalty -> requireNonNull(mark.score()).subtract(penalty)));
        });
        return adjusted(null, sum(parts));
    }

    /** Taking points off ends at zero. */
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
        Stream<String> problems = marks.stream()
                .filter(mark -> mark.score() == null)
                .map(Mark::reason)
                .distinct();
        return Stream.concat(
                        Stream.of(
                                student.doubt(),
                                judged().isPresent() && penalty().isEmpty() ? lateness.words() : ""),
                        problems)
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
        return !adjustments.isEmpty() || !lateness.words().isEmpty();
    }

    /** Such as {@code 8 judged - 1.6 late + 2 by hand}. */
    public String sumInWords() {
        Function<Optional<BigDecimal>, Optional<BigDecimal>> some =
                points -> points.filter(value -> value.signum() != 0);
        return adjustment().isEmpty() && score().isPresent()
                ? "by hand"
                : judged().map(points -> Result.points(points) + " judged").orElse("")
                        + some.apply(penalty())
                                .map(points -> " - " + Result.points(points) + " late")
                                .orElse("")
                        + some.apply(adjustment())
                                .map(points -> (points.signum() > 0 ? " + " : " - ") + Result.points(points.abs())
                                        + " by hand")
                                .orElse("");
    }
}

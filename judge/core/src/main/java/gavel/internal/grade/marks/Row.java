package gavel.internal.grade.marks;

import static java.util.Objects.requireNonNull;

import gavel.internal.grade.download.Student;
import gavel.internal.judge.result.Result;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * One student's marks, in the order of the problems.
 *
 * @param unmatched files that could not be matched to a problem
 * @param judged how many tests had to be run for this row, because no stored result held
 */
public record Row(Student student, List<Mark> marks, List<String> notes, List<String> unmatched, int judged) {
    public static Row of(Student student, List<Mark> marks) {
        return new Row(student, marks, List.of(), List.of(), 0);
    }

    /** Empty after a judge error. */
    public Optional<BigDecimal> score() {
        return marks.stream().anyMatch(mark -> mark.score() == null)
                ? Optional.empty()
                : marks.stream().map(mark -> requireNonNull(mark.score())).reduce(BigDecimal::add);
    }

    /** Empty after a judge error. */
    public String scoreText() {
        return score().map(Result::points).orElse("");
    }
}

package gavel.api;

import gavel.internal.grade.marks.Mark;
import gavel.internal.grade.marks.Row;
import gavel.internal.problem.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One student's mark.
 *
 * @param student the name, with the id if another student has the same
 * @param id the student's id on the course site; empty if the download has none
 * @param late whether the work was handed in late
 * @param score empty where there is no mark, as after a judge error; that is never a zero
 * @param judged the points that the tests gave
 * @param penalty what lateness takes off those
 * @param adjustment what {@code adjustments.csv} then adds
 * @param problems in the order in which they were named
 * @param notes what the teacher should know, such as why there is no mark
 */
public record StudentGrade(
        String student,
        String id,
        boolean late,
        Optional<BigDecimal> score,
        Optional<BigDecimal> judged,
        Optional<BigDecimal> penalty,
        Optional<BigDecimal> adjustment,
        List<ProblemGrade> problems,
        List<String> notes) {
    static StudentGrade of(Row row, List<Problem> problems) {
        List<String> notes = new ArrayList<>(row.notes());
        notes.add(row.whyUnmarked());
        notes.addAll(row.flags(problems));
        List<ProblemGrade> grades = new ArrayList<>();
        for (Mark mark : row.marks()) {
            grades.add(new ProblemGrade(
                    problems.get(grades.size()).name(),
                    Optional.ofNullable(mark.verdict()).map(Verdict::of),
                    Optional.ofNullable(mark.score()).map(Result::plain)));
            if (mark.score() != null) {
                notes.add(mark.reason());
            }
        }
        return new StudentGrade(
                row.student().label(),
                row.student().id(),
                row.lateness().late(),
                row.score().map(Result::plain),
                row.judged().map(Result::plain),
                row.penalty().map(Result::plain),
                row.adjustment().map(Result::plain),
                grades,
                notes.stream().filter(note -> !note.isEmpty()).toList());
    }
}

package gavel.internal.grade;

import gavel.internal.base.text.Excerpt;
import gavel.internal.grade.download.HandIn;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.marks.Adjustment;
import gavel.internal.grade.marks.Lateness;
import gavel.internal.grade.marks.Row;
import gavel.internal.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * One student's work on all problems.
 *
 * @param unmatched files that could not be matched to a problem
 */
record StudentWork(Student student, List<JudgedWork> works, List<String> notes, List<String> unmatched) {
    static StudentWork judge(Student student, List<Marker> markers) {
        List<Problem> problems =
                markers.stream().map(marker -> marker.suite().problem()).toList();
        // It stays empty if the files cannot be unpacked, which each marker then reports.
        List<HandIn> opened = new ArrayList<>();
        Supplier<HandIn> handIn = () -> {
            if (opened.isEmpty()) {
                opened.add(new HandIn(student, problems));
            }
            return opened.get(0);
        };
        try {
            List<JudgedWork> works =
                    markers.stream().map(marker -> marker.mark(student, handIn)).toList();
            List<String> unmatched =
                    opened.isEmpty() ? List.of() : opened.get(0).unmatched();
            List<String> notes = new ArrayList<>(
                    opened.isEmpty() ? student.notes() : opened.get(0).notes());
            if (!unmatched.isEmpty()) {
                notes.add("Not matched to a problem: " + Excerpt.names(unmatched) + ".");
            }
            return new StudentWork(student, works, notes, unmatched);
        } finally {
            opened.forEach(HandIn::close);
        }
    }

    /** From the results of an earlier grading. */
    static StudentWork recall(Student student, List<Marker> markers) {
        return new StudentWork(
                student, markers.stream().map(marker -> marker.recall(student)).toList(), student.notes(), List.of());
    }

    Row row(Lateness lateness, List<Adjustment> adjustments) {
        return new Row(
                student,
                works.stream().map(JudgedWork::mark).toList(),
                notes,
                unmatched,
                works.stream().mapToInt(JudgedWork::testsRun).sum(),
                lateness,
                adjustments);
    }
}

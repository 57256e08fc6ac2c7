package gavel.internal.grade.marks;

import gavel.internal.grade.download.Student;
import gavel.internal.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of grades.csv. Nothing in them depends on how long anything took. */
public final class GradesTable {
    private GradesTable() {}

    public static List<List<Object>> of(List<Problem> problems, List<Row> rows) {
        List<Object> header = new ArrayList<>(List.of("student", "id", "late", "score", "max_score"));
        for (Problem problem : problems) {
            header.addAll(List.of(problem.name() + " verdict", problem.name() + " score"));
            problem.datasets().forEach(dataset -> header.add(problem.name() + "/" + dataset.name()));
        }
        header.add("notes");
        List<List<Object>> table = new ArrayList<>(List.of(header));
        rows.forEach(row -> table.add(cells(row, problems)));
        return table;
    }

    private static List<Object> cells(Row row, List<Problem> problems) {
        Student student = row.student();
        List<Object> cells = new ArrayList<>(List.of(
                student.label(),
                student.id(),
                student.late() ? "late" : "",
                orEmpty(row.score().orElse(null)),
                Problem.totalPoints(problems)));
        List<String> notes = new ArrayList<>(row.notes());
        for (int i = 0; i < row.marks().size(); i++) {
            Mark mark = row.marks().get(i);
            cells.addAll(List.of(orEmpty(mark.verdict()), orEmpty(mark.score())));
            mark.datasets().forEach(part -> cells.add(orEmpty(part.score())));
            if (!mark.reason().isEmpty()) {
                notes.add((row.marks().size() > 1 ? problems.get(i).name() + ": " : "") + mark.reason());
            }
        }
        cells.add(String.join(" ", notes));
        return cells;
    }

    private static Object orEmpty(@Nullable Object cell) {
        return cell == null ? "" : cell;
    }
}

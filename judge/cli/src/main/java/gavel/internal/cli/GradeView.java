package gavel.internal.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import gavel.internal.base.json.Json;
import gavel.internal.base.text.Excerpt;
import gavel.internal.grade.Grading;
import gavel.internal.grade.Overview;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.marks.Mark;
import gavel.internal.grade.marks.Row;
import gavel.internal.judge.result.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A grading's summary: what needs the teacher first, then the marks, then the files. */
record GradeView(Grading.Summary summary, Path out, boolean colour) {
    /** A larger class is better read in the report. */
    private static final int MOST_ROWS = 40;

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        List<String> failures = summary.unmarked().stream()
                .map(row -> row.student().label() + ": "
                        + row.marks().stream()
                                .filter(mark -> mark.score() == null)
                                .findFirst()
                                .orElseThrow()
                                .reason())
                .toList();
        text.append(list(
                "The judge failed (JE) for " + Excerpt.count(failures.size(), "student")
                        + ", whose marks stay empty. Cure this and run the same command again",
                failures));
        if (summary.rows().size() <= MOST_ROWS) {
            text.append(table()).append('\n');
        }
        text.append(list(
                "Files that match no problem",
                summary.rows().stream()
                        .filter(row -> !row.unmatched().isEmpty())
                        .map(row -> row.student().label() + ": " + Excerpt.names(row.unmatched()))
                        .toList()));
        summary.changes()
                .ifPresent(changes ->
                        text.append(changes.isEmpty() ? "No mark changed.\n" : list("Marks that changed", changes)));
        summary.gradebook()
                .ifPresent(filled -> text.append(
                                list("Only in the gradebook, and left as they were", filled.onlyInSheet()))
                        .append(list(
                                "Only in the download, or not to be told from a namesake; enter these by hand",
                                filled.onlyInDownload()))
                        .append(Excerpt.printable("Filled " + Excerpt.count(filled.count(), "cell") + " of \""
                                + filled.column() + "\" in " + filled.file() + "\n")));
        return text + "Graded " + Excerpt.count(summary.rows().size(), "student") + " from "
                + summary.site().title() + ", running " + Excerpt.count(testsRun(), "test") + ". The mean is "
                + new Overview(summary).mean() + " of " + Result.points(summary.maxScore())
                + ".\nWrote grades.csv, report.html and feedback in " + out;
    }

    private int testsRun() {
        return summary.rows().stream().mapToInt(Row::judged).sum();
    }

    private Table table() {
        List<Object> header = new ArrayList<>(List.of("student", "score"));
        summary.problems().forEach(problem -> header.add(problem.name()));
        Table table = new Table("lr", colour).row(header.toArray());
        for (Row row : summary.rows()) {
            List<Object> cells =
                    new ArrayList<>(List.of(Excerpt.line(row.student().label(), 40), row.scoreText()));
            row.marks().forEach(mark -> cells.add(requireNonNull(mark.verdict())));
            cells.add((row.student().late() ? "late " : "")
                    + (row.marks().size() == 1 ? Excerpt.line(row.marks().get(0).reason(), 60) : ""));
            table.row(cells.toArray());
        }
        return table;
    }

    private static String list(String title, List<String> lines) {
        return lines.isEmpty()
                ? ""
                : title + ":\n"
                        + lines.stream()
                                .map(line -> "  " + Excerpt.line(line, 400) + "\n")
                                .collect(joining()) + "\n";
    }

    Map<String, Object> json() {
        List<Map<String, Object>> students = new ArrayList<>();
        for (Row row : summary.rows()) {
            Student student = row.student();
            Map<String, Object> json = Json.object(
                    "student",
                    student.label(),
                    "id",
                    student.id(),
                    "late",
                    student.late(),
                    "verdicts",
                    row.marks().stream().map(Mark::verdict).toList(),
                    "unmatched",
                    row.unmatched());
            row.score().ifPresent(score -> json.put("score", score));
            students.add(json);
        }
        Map<String, Object> json = Json.object(
                "version",
                1,
                "layout",
                summary.site().name().toLowerCase(Locale.ROOT),
                "maxScore",
                summary.maxScore(),
                "judgeErrors",
                summary.unmarked().size(),
                "testsRun",
                testsRun(),
                "changes",
                summary.changes().orElse(List.of()),
                "students",
                students);
        summary.gradebook()
                .ifPresent(filled -> json.put(
                        "gradebook",
                        Json.object(
                                "file",
                                filled.file(),
                                "column",
                                filled.column(),
                                "filled",
                                filled.count(),
                                "onlyInGradebook",
                                filled.onlyInSheet(),
                                "onlyInDownload",
                                filled.onlyInDownload())));
        return json;
    }
}

package gavel.internal.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import gavel.internal.base.text.Excerpt;
import gavel.internal.grade.Overview;
import gavel.internal.grade.Summary;
import gavel.internal.grade.gradebook.Gradebook;
import gavel.internal.grade.marks.Row;
import gavel.internal.judge.result.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A grading's summary for the terminal: the marks, then what needs the teacher, then the files. */
record GradeView(Summary summary, Path out, boolean colour) {
    /** A larger class is better read in the report. */
    private static final int MOST_ROWS = 40;

    @Override
    public String toString() {
        return (summary.rows().size() <= MOST_ROWS ? table() + "\n" : "")
                + list(
                        "Files that match no problem",
                        summary.rows().stream()
                                .filter(row -> !row.unmatched().isEmpty())
                                .map(row -> row.student().label() + ": " + Excerpt.names(row.unmatched()))
                                .toList())
                + summary.changes()
                        .map(changes -> changes.isEmpty() ? "No mark changed.\n" : list("Marks that changed", changes))
                        .orElse("")
                + list("Graded here before, and not in this download; --add keeps their marks", summary.droppedOut())
                + list(
                        "Kept by --add with a result from before the problem, a compiler or Gavel changed; grade their work again",
                        summary.outdated())
                + list(
                        "You had edited these files, so a copy is kept; marks by hand belong in adjustments.csv",
                        summary.keptFiles())
                + summary.gradebook().map(GradeView::gradebook).orElse("")
                + list(
                        "Left for you, without a mark; give one in " + out.resolve("adjustments.csv"),
                        reasons(summary.leftToTeacher()))
                + list(
                        "The judge failed (JE) for "
                                + Excerpt.count(summary.judgeErrors().size(), "student")
                                + ", whose marks stay empty. Cure this and run the same command again",
                        reasons(summary.judgeErrors()))
                + "Graded " + Excerpt.count(summary.rows().size(), "student") + " from "
                + summary.site().title() + ", running " + Excerpt.count(summary.testsRun(), "test")
                + ". The mean is " + new Overview(summary.site(), summary.problems(), summary.rows()).mean() + " of "
                + Result.points(summary.maxScore())
                + ".\nWrote "
                + String.join(
                        ", ", summary.written().subList(0, summary.written().size() - 1)) + " and "
                + Iterables.getLast(summary.written()) + " in " + out;
    }

    private static List<String> reasons(List<Row> rows) {
        return rows.stream()
                .map(row -> row.student().label() + ": " + row.whyUnmarked())
                .toList();
    }

    private static String gradebook(Gradebook.Filled filled) {
        return list("Only in the gradebook, and left as they were", filled.onlyInSheet())
                + list(
                        "Only in the download, or not to be told from a namesake; enter these by hand",
                        filled.onlyInDownload())
                + list(
                        "Marks that replace another in the gradebook",
                        filled.replaced().stream()
                                .map(entry -> entry.who() + ": " + entry.before() + " -> " + entry.after())
                                .toList())
                + list("Before you upload the gradebook", filled.remarks())
                + Excerpt.printable("Filled " + Excerpt.count(filled.count(), "cell") + " of \"" + filled.column()
                        + "\" in " + filled.file() + ". " + filled.scaling() + "\n\n");
    }

    private Table table() {
        List<Object> header = new ArrayList<>(List.of("student", "score"));
        summary.problems().forEach(problem -> header.add(problem.name()));
        Table table = new Table("lr", colour).row(header.toArray());
        for (Row row : summary.rows()) {
            List<Object> cells =
                    new ArrayList<>(List.of(Excerpt.line(row.student().label(), 40), row.scoreText()));
            row.marks().forEach(mark -> cells.add(mark.verdict() == null ? "?" : mark.verdict()));
            cells.add(Stream.of(
                            row.lateness().late() ? "late" : "",
                            row.isAdjusted() && row.score().isPresent() ? "(" + row.sumInWords() + ")" : "",
                            row.marks().size() == 1
                                    ? Excerpt.line(row.marks().get(0).reason(), 60)
                                    : "")
                    .filter(part -> !part.isEmpty())
                    .collect(joining(" ")));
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
}

package gavel.internal.cli;

import gavel.internal.base.json.Json;
import gavel.internal.grade.ReviewJson;
import gavel.internal.grade.Summary;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.gradebook.Gradebook;
import gavel.internal.grade.marks.Mark;
import gavel.internal.grade.marks.NearMissGroup;
import gavel.internal.grade.marks.Row;
import gavel.internal.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A grading's summary for scripts. */
final class GradeJson {
    private GradeJson() {}

    static Map<String, Object> of(Summary summary) {
        return Json.object(
                "version",
                1,
                "layout",
                summary.site().word(),
                "maxScore",
                summary.maxScore(),
                "judgeErrors",
                summary.judgeErrors().size(),
                "leftToTeacher",
                summary.leftToTeacher().size(),
                "testsRun",
                summary.testsRun(),
                "changes",
                summary.changes().orElse(List.of()),
                "droppedOut",
                summary.droppedOut(),
                "outdated",
                summary.outdated(),
                "keptFiles",
                summary.keptFiles(),
                "remarks",
                summary.remarks(),
                "nearMisses",
                summary.nearMisses().stream().map(GradeJson::nearMiss).toList(),
                "reviews",
                summary.reviews().stream().map(ReviewJson::of).toList(),
                "students",
                summary.rows().stream().map(row -> student(row, summary)).toList(),
                "gradebook",
                summary.gradebook().map(GradeJson::gradebook).orElse(null));
    }

    private static Map<String, Object> nearMiss(NearMissGroup group) {
        return Json.object(
                "problem",
                group.problem(),
                "kind",
                group.kind(),
                "checker",
                group.kind().checker(),
                "students",
                group.students());
    }

    private static Map<String, Object> student(Row row, Summary summary) {
        List<Problem> problems = summary.problems();
        Student student = row.student();
        return Json.object(
                "student",
                summary.downloadLabels().getOrDefault(student.key(), student.label()),
                "name",
                student.label(),
                "id",
                student.id(),
                "late",
                row.lateness().late(),
                "verdicts",
                row.marks().stream().map(Mark::verdict).toList(),
                "unmatched",
                row.unmatched(),
                "missing",
                IntStream.range(0, problems.size())
                        .filter(at -> row.marks().get(at).missing())
                        .mapToObj(at -> problems.get(at).name())
                        .toList(),
                "flags",
                row.flags(problems),
                "score",
                row.score().orElse(null),
                "judged",
                row.judged().orElse(null),
                "penalty",
                row.penalty().orElse(null),
                "adjustment",
                row.adjustment().orElse(null),
                "whyUnmarked",
                row.score().isEmpty() ? row.whyUnmarked() : null);
    }

    private static Map<String, Object> gradebook(Gradebook.Filled filled) {
        return Json.object(
                "file",
                filled.file(),
                "column",
                filled.column(),
                "filled",
                filled.count(),
                "onlyInGradebook",
                filled.onlyInSheet(),
                "onlyInDownload",
                filled.onlyInDownload(),
                "withheld",
                filled.withheld(),
                "scaling",
                filled.scaling(),
                "remarks",
                filled.remarks(),
                "replaced",
                filled.replaced().stream()
                        .map(entry ->
                                Json.object("student", entry.who(), "before", entry.before(), "after", entry.after()))
                        .toList());
    }
}

package gavel.internal.grade;

import com.fasterxml.jackson.databind.JsonNode;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.json.Json;
import gavel.internal.base.sheet.Sheet;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.download.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Students as a grading's folder keeps them, for when a later download no longer has them. */
final class StoredStudents {
    private StoredStudents() {}

    static Map<String, Object> json(Student student) {
        Timing timing = student.timing();
        return Json.object(
                "label",
                student.label(),
                "name",
                student.name(),
                "id",
                student.id(),
                "number",
                student.number(),
                "site",
                student.site().name(),
                "late",
                timing.late(),
                "submitted",
                timing.submitted(),
                "lateBy",
                timing.lateBy(),
                "doubt",
                student.doubt(),
                "notes",
                student.notes());
    }

    static Student read(JsonNode json) {
        Timing timing = new Timing(
                json.has("late") ? json.path("late").asBoolean() : null,
                json.has("submitted")
                        ? LocalDateTime.parse(json.path("submitted").asText())
                        : null,
                json.has("lateBy") ? Duration.parse(json.path("lateBy").asText()) : null);
        return new Student(
                json.path("label").asText(),
                json.path("name").asText(),
                json.path("id").asText(),
                json.path("number").asText(),
                Site.valueOf(json.path("site").asText()),
                timing,
                json.path("doubt").asText(),
                List.of(),
                json.path("notes").valueStream().map(JsonNode::asText).toList());
    }

    /** That release has names and ids only in the results, and late marks only in grades.csv. */
    static List<Student> ofFirstRelease(Path results, Function<Path, Optional<JsonNode>> reader) {
        Set<String> late = lateIn(results.resolveSibling("grades.csv"));
        try (Stream<Path> files = Files.walk(results, 2)) {
            return files.filter(file -> results.relativize(file).getNameCount() == 2
                            && file.toString().endsWith(".json"))
                    .flatMap(file -> reader.apply(file).stream())
                    .map(json -> Student.of(
                            json.path("student").asText(),
                            json.path("student").asText(),
                            json.path("id").asText(),
                            Site.PLAIN))
                    .map(student -> student.with(
                            student.label(),
                            student.name(),
                            new Timing(late.isEmpty() ? null : late.contains(student.id()), null, null)))
                    .toList();
        } catch (IOException e) {
            throw Mistake.of(results, e);
        }
    }

    private static Set<String> lateIn(Path table) {
        try {
            Sheet sheet = new Sheet(table);
            return IntStream.range(0, sheet.rows())
                    .filter(row -> sheet.cell(row, 2).equals("late") && row > 0)
                    .mapToObj(row -> sheet.cell(row, 1))
                    .collect(Collectors.toSet());
        } catch (Mistake e) {
            return Set.of();
        }
    }
}

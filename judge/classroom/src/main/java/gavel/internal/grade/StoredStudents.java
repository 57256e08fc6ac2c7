package gavel.internal.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.MoreFiles;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.json.Json;
import gavel.internal.base.sheet.Sheet;
import gavel.internal.grade.download.Clues;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.download.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Students as a grading's folder keeps them, for when a later download no longer has them. */
final class StoredStudents {
    private StoredStudents() {}

    static Map<String, Object> json(Student student) {
        Map<String, Object> json = new LinkedHashMap<>(Json.object(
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
                "doubt",
                student.doubt(),
                "notes",
                student.notes(),
                "assignment",
                student.clues().assignment(),
                "guessed",
                student.clues().guessed(),
                "upload",
                student.clues().upload()));
        json.putAll(json(student.timing()));
        return json;
    }

    static Map<String, Object> json(Timing timing) {
        return Json.object(
                "late",
                timing.late(),
                "submitted",
                timing.submitted(),
                "lateBy",
                timing.lateBy(),
                "extended",
                timing.extended());
    }

    static Student read(JsonNode json) {
        return new Student(
                json.path("label").asText(),
                json.path("name").asText(),
                json.path("id").asText(),
                json.path("number").asText(),
                Site.valueOf(json.path("site").asText()),
                timing(json),
                json.path("doubt").asText(),
                List.of(),
                json.path("notes").valueStream().map(JsonNode::asText).toList(),
                new Clues(
                        json.path("assignment").asText(),
                        json.path("guessed").asBoolean(),
                        json.path("upload").asLong()));
    }

    static Timing timing(JsonNode json) {
        return new Timing(
                json.has("late") ? json.path("late").asBoolean() : null,
                json.has("submitted")
                        ? LocalDateTime.parse(json.path("submitted").asText())
                        : null,
                json.has("lateBy") ? Duration.parse(json.path("lateBy").asText()) : null,
                json.path("extended").asBoolean());
    }

    /**
     * That release has labels and ids only in the results, late marks only in grades.csv, and the site only in the report.
     *
     * @param likely the site to assume if the report is gone
     */
    static List<Student> ofFirstRelease(Path results, Site likely, Function<Path, Optional<JsonNode>> reader) {
        Map<String, Boolean> late = lateIn(results.resolveSibling("grades.csv"));
        Site site = siteIn(results.resolveSibling("report.html")).orElse(likely);
        try (Stream<Path> files = Files.walk(results, 2)) {
            return files.filter(file -> results.relativize(file).getNameCount() == 2
                            && file.toString().endsWith(".json"))
                    .flatMap(file -> reader.apply(file).stream())
                    .map(json -> {
                        String label = json.path("student").asText();
                        String id = json.path("id").asText();
                        String name = label.replaceFirst(Pattern.quote(" (" + id + ")") + "$", "");
                        return id.isEmpty()
                                ? Student.of(label, label, id, Site.PLAIN)
                                : Student.of(label, name, id, site)
                                        .with(
                                                label,
                                                name,
                                                new Timing(site == Site.CANVAS ? late.get(id) : null, null, null));
                    })
                    .toList();
        } catch (IOException e) {
            throw Mistake.of(results, e);
        }
    }

    private static Optional<Site> siteIn(Path report) {
        try {
            String start =
                    new String(MoreFiles.asByteSource(report).slice(0, 20_000).read(), UTF_8);
            return Stream.of(Site.values())
                    .filter(site -> start.contains(">From " + site.title() + "."))
                    .findFirst();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** By id. */
    private static Map<String, Boolean> lateIn(Path table) {
        try {
            Sheet sheet = new Sheet(table);
            return IntStream.range(1, sheet.rows())
                    .boxed()
                    .filter(row -> sheet.cell(0, 2).equals("late"))
                    .collect(Collectors.toMap(
                            row -> sheet.cell(row, 1), row -> sheet.cell(row, 2).equals("late"), Boolean::logicalOr));
        } catch (Mistake e) {
            return Map.of();
        }
    }
}

package gavel.internal.grade.gradebook;

import static java.util.stream.Collectors.joining;

import gavel.internal.base.sheet.Sheet;
import gavel.internal.base.text.Names;
import gavel.internal.grade.download.Roster;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds each student's row in a gradebook. Headers are often translated, so it goes by the cells: of all the ways to
 * match, it takes the one that fits most students. A key that two students or two rows share matches nobody.
 */
record Matching(Sheet sheet, int header, List<Integer> rows, int gradeColumn, Map<Student, String> addresses) {
    private static final int COLUMNS_SEARCHED = 8;

    private record Way(Function<Student, String> ofStudent, Function<Integer, String> ofRow) {}

    Map<Student, Integer> of(Roster roster) {
        Map<Student, Integer> best = Map.of();
        for (Way way : ways(roster.site())) {
            Map<String, Integer> byKey = unique(rows, way.ofRow());
            Map<Student, Integer> matched = new HashMap<>();
            unique(roster.students(), way.ofStudent())
                    .forEach((key, student) ->
                            Optional.ofNullable(byKey.get(key)).ifPresent(row -> matched.put(student, row)));
            best = matched.size() > best.size() ? matched : best;
        }
        return best;
    }

    /** Where the site's own id is in the sheet, nothing else is trusted: a name may be another student's. */
    private List<Way> ways(Site site) {
        List<String> headers = sheet.row(header).stream()
                .map(text -> text.toLowerCase(Locale.ROOT))
                .toList();
        if (site == Site.CANVAS && headers.contains("id")) {
            return List.of(new Way(Student::id, row -> sheet.cell(row, headers.indexOf("id"))));
        }
        if (site == Site.BLACKBOARD && headers.contains("username")) {
            return List.of(new Way(
                    student -> student.id().toLowerCase(Locale.ROOT),
                    row -> sheet.cell(row, headers.indexOf("username")).toLowerCase(Locale.ROOT)));
        }
        List<Integer> columns = IntStream.range(0, Math.min(headers.size(), COLUMNS_SEARCHED))
                .filter(column -> column != gradeColumn)
                .boxed()
                .toList();
        List<Way> ways = new ArrayList<>();
        for (int column : columns) {
            if (site == Site.MOODLE
                    && rows.stream()
                                            .filter(row ->
                                                    sheet.cell(row, column).matches("\\p{L}\\D*\\d+"))
                                            .count()
                                    * 2
                            > rows.size()) {
                ways.add(new Way(Student::id, row -> sheet.cell(row, column).replaceFirst("^\\D+", "")));
            }
        }
        if (!ways.isEmpty() && headers.get(0).matches("identi.*|id")) {
            return ways;
        }
        for (int column : columns) {
            ways.add(new Way(
                    student -> addresses.getOrDefault(student, "").toLowerCase(Locale.ROOT),
                    row -> sheet.cell(row, column).toLowerCase(Locale.ROOT)));
            // Brightspace's number is in no sheet, and could only match another student's by chance.
            if (site != Site.BRIGHTSPACE) {
                ways.add(new Way(student -> words(student.id()), row -> words(sheet.cell(row, column))));
            }
            ways.add(new Way(
                    student -> words(student.name()),
                    row -> words(sheet.cell(row, column).replaceFirst("@.*", ""))));
            ways.add(new Way(
                    student -> words(student.name()),
                    row -> words(sheet.cell(row, column) + " " + sheet.cell(row, column + 1))));
        }
        return ways;
    }

    /** Makes "Müller, Jana" and "jana_muller" the same. */
    private static String words(String name) {
        return Names.words(name).stream().sorted().collect(joining(" "));
    }

    private static <T> Map<String, T> unique(List<T> things, Function<T, String> key) {
        Map<String, T> unique = new HashMap<>();
        things.stream().collect(Collectors.groupingBy(key)).forEach((text, sharing) -> {
            if (!text.isEmpty() && sharing.size() == 1) {
                unique.put(text, sharing.get(0));
            }
        });
        return unique;
    }
}

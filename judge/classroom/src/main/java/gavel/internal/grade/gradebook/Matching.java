package gavel.internal.grade.gradebook;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.Names;
import gavel.internal.grade.download.Roster;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.gradebook.People.Likeness;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds each student's row in a gradebook. Headers are often translated, so it goes by the cells: of all the ways to
 * match, it takes the one that fits most students. A key that two students or two rows share matches nobody.
 */
record Matching(Listing listing, People people, int gradeColumn, Map<Student, String> addresses) {
    private static final int COLUMNS_SEARCHED = 8;
    private static final Pattern CANVAS_ID = Pattern.compile("(?i)id");
    static final Pattern USER_NAME = Pattern.compile("(?i)username");
    private static final Pattern NUMBER = Pattern.compile("(?i)org ?defined ?id");
    private static final Pattern ANY_ID = Pattern.compile("(?i)identi.*|(.* )?id");
    private static final Pattern GROUP = Pattern.compile("(?iu)group|team|gruppe|groupe|grupp?o|groep|группа");

    /**
     * Whose the rows are.
     *
     * @param rows a team has several
     * @param teams the column that names them, if the download is of teams
     * @param refused the rows that have a student's id, but not the name
     */
    record Found(
            Map<Student, List<Integer>> rows,
            Optional<Integer> teams,
            List<String> remarks,
            Map<Student, Integer> refused) {}

    Found of(Roster roster) {
        Found found = switch (roster.site()) {
            case MOODLE -> moodle(roster.students());
            case CANVAS -> canvas(roster.students());
            case BRIGHTSPACE -> brightspace(roster.students());
            case BLACKBOARD ->
                listing.column(USER_NAME)
                        .map(column -> believing(by(roster.students(), Student::id, column), (student, row) -> true))
                        .orElseGet(() -> loosely(roster.students(), true));
            case PLAIN -> loosely(roster.students(), true);
        };
        // Only now, so that one in doubt still keeps a namesake from being taken for the only one.
        found.rows().keySet().removeIf(student -> !student.doubt().isEmpty());
        return found;
    }

    /** The number in a team's folder is the group's, and may be some participant's too. */
    private Found moodle(List<Student> students) {
        boolean isWorksheet = Worksheet.in(listing).isPresent();
        Optional<Integer> ids = columns().stream()
                .filter(column -> Worksheet.holdsIdentifiers(listing, column))
                .filter(column ->
                        isWorksheet || ANY_ID.matcher(listing.header(column)).matches())
                .findFirst();
        Optional<Found> teams = IntStream.range(0, listing.headers().size())
                .boxed()
                .filter(column -> GROUP.matcher(listing.header(column)).matches()
                        || (ids.isPresent() && column < gradeColumn && !people.isNameColumn(column)))
                .map(column -> teams(students, column))
                .filter(found -> !found.rows().isEmpty())
                .max(Comparator.comparingInt(found -> found.rows().size()));
        boolean mayBeTeams = teams.isPresent()
                || listing.column(GROUP).isPresent()
                || !String.join("", listing.headers()).codePoints().allMatch(listing.sheet()::canHold);
        Found singly = ids.map(column -> believing(
                        by(
                                students,
                                Student::id,
                                row -> listing.cell(row, column).replaceFirst("^\\D+", "")),
                        (student, row) -> isAnonymous(student, listing.cell(row, column))
                                || people.compare(student.name(), row) == Likeness.SAME
                                || (people.compare(student.name(), row) == Likeness.UNKNOWN && !mayBeTeams)))
                .orElseGet(() -> loosely(students, false));
        return teams.filter(found -> found.rows().size() >= singly.rows().size())
                .orElse(singly);
    }

    /** When marking is blind, every folder is named "Participant". */
    private static boolean isAnonymous(Student student, String identifier) {
        String word = String.join("", Names.words(identifier.replaceAll("\\d", "")));
        String name = String.join("", Names.words(student.name().replaceAll("\\d", "")));
        return word.length() > 1 && (name.equals(word) || (name.length() > 6 && word.startsWith(name)));
    }

    private Found teams(List<Student> students, int column) {
        Map<String, List<Integer>> members =
                listing.students().stream().collect(Collectors.groupingBy(row -> asFolder(listing.cell(row, column))));
        Map<Student, List<Integer>> rows = new HashMap<>();
        unique(students, student -> asFolder(student.name())).forEach((name, team) -> {
            List<Integer> own = members.getOrDefault(name, List.of());
            if (own.stream().map(row -> listing.cell(row, column)).distinct().count() == 1) {
                rows.put(team, own);
            }
        });
        return new Found(rows, Optional.of(column), List.of(), Map.of());
    }

    /** Without what Moodle leaves out of a file's name. */
    private static String asFolder(String group) {
        return Normalizer.normalize(group, Normalizer.Form.NFC).replaceAll("&?amp;|[&<>\"`|':\\\\/_\\s]", "");
    }

    /** A group's files have its name and one member's id. So where most names differ from their rows', they are groups. */
    private Found canvas(List<Student> students) {
        Optional<Integer> ids = listing.column(CANVAS_ID)
                .or(() -> Optional.of(1)
                        .filter(column -> people.isNameColumn(0)
                                && listing.column(Listing.CANVAS_COLUMN).orElse(0) > column
                                && listing.values(column).stream().allMatch(cell -> cell.matches("\\d+"))));
        if (ids.isEmpty()) {
            return loosely(students, false);
        }
        Map<Student, Integer> rows = by(students, Student::id, ids.get());
        BiPredicate<Student, Integer> differs = (student, row) ->
                !student.name().equals("anon_" + student.id()) && people.compare(student.name(), row) == Likeness.OTHER;
        boolean groups = listing.column(CANVAS_ID).isPresent()
                && 2
                                * Maps.filterEntries(rows, it -> differs.test(it.getKey(), it.getValue()))
                                        .size()
                        > rows.size();
        Found found =
                believing(rows, groups ? (student, row) -> !people.isAnothers(student.name(), row) : differs.negate());
        List<String> remarks = new ArrayList<>(found.remarks());
        if (groups && !found.rows().isEmpty()) {
            remarks.add("The download's names are not the sheet's, so they were taken for groups. Each mark is in the"
                    + " row of the member whose id the files carry; give it to the other members by hand.");
        }
        return new Found(found.rows(), Optional.empty(), remarks, found.refused());
    }

    /** Its own id is in no sheet, but the school's number may be. Then nothing else is trusted for who has one. */
    private Found brightspace(List<Student> students) {
        Found byName = loosely(students, false);
        Map<Student, Integer> numbered = columns().stream()
                .map(column -> by(students, Student::number, column))
                .max(Comparator.comparingInt(Map::size))
                .orElse(Map.of());
        boolean hasNumbers = listing.column(NUMBER)
                .filter(column -> !listing.values(column).isEmpty())
                .isPresent();
        if (numbered.isEmpty() && !hasNumbers) {
            return byName;
        }
        Found found = believing(numbered, (student, row) -> people.compare(student.name(), row) != Likeness.OTHER);
        Set<Integer> taken = new HashSet<>(numbered.values());
        byName.rows().forEach((student, rows) -> {
            if (student.number().isEmpty() && !taken.contains(rows.get(0))) {
                found.rows().put(student, rows);
            }
        });
        return found;
    }

    /** By address, id or name, in any column. A site's id could equal any number by chance, so it needs the name too. */
    private Found loosely(List<Student> students, boolean idsAreTheSchools) {
        List<Found> ways = new ArrayList<>();
        BiPredicate<Student, Integer> plausible = (student, row) -> !people.isAnothers(student.name(), row);
        for (int column : columns()) {
            Function<Student, String> name = student -> words(student.name());
            boolean ofIds = ANY_ID.matcher(listing.header(column)).matches();
            ways.add(believing(by(students, student -> addresses.getOrDefault(student, ""), column), plausible));
            ways.add(believing(
                    by(
                            students,
                            student -> student.site() == Site.BRIGHTSPACE ? "" : words(student.id()),
                            row -> words(listing.cell(row, column))),
                    idsAreTheSchools
                            ? plausible
                            : (student, row) -> people.compare(student.name(), row) == Likeness.SAME
                                    || (ofIds && people.name(row).isEmpty())));
            ways.add(believing(
                    by(students, name, row -> words(listing.cell(row, column).replaceFirst("@.*", ""))), plausible));
            ways.add(believing(
                    by(students, name, row -> words(listing.cell(row, column) + " " + listing.cell(row, column + 1))),
                    plausible));
        }
        return ways.stream()
                .max(Comparator.comparingInt(way -> way.rows().size()))
                .orElseGet(() -> believing(Map.of(), plausible));
    }

    private Found believing(Map<Student, Integer> rows, BiPredicate<Student, Integer> believed) {
        Map<Student, List<Integer>> kept = new HashMap<>();
        Map<Student, Integer> refused = new HashMap<>();
        SortedMap<Integer, String> remarks = new TreeMap<>();
        rows.forEach((student, row) -> {
            if (believed.test(student, row)) {
                kept.put(student, List.of(row));
            } else {
                refused.put(student, row);
                remarks.put(
                        row,
                        Excerpt.line(student.label(), 80) + " has the id of the row \""
                                + Excerpt.line(listing.describe(row, gradeColumn), 80)
                                + "\" but not its name, so that row got no mark.");
            }
        });
        return new Found(kept, Optional.empty(), List.copyOf(remarks.values()), refused);
    }

    private List<Integer> columns() {
        Optional<Integer> identifiers = Worksheet.identifiers(listing);
        return IntStream.range(0, listing.headers().size())
                .filter(column -> column < COLUMNS_SEARCHED || identifiers.equals(Optional.of(column)))
                .filter(column -> column != gradeColumn)
                .boxed()
                .toList();
    }

    /** Brightspace writes # before a number, and a spreadsheet may drop zeros there or add decimals. */
    private Map<Student, Integer> by(List<Student> students, Function<Student, String> key, int column) {
        UnaryOperator<String> plain =
                text -> text.toLowerCase(Locale.ROOT).replaceFirst("^#?0*(\\d+)([.,]0+)?$|^#", "$1");
        return by(students, key.andThen(plain), row -> plain.apply(listing.cell(row, column)));
    }

    private Map<Student, Integer> by(
            List<Student> students, Function<Student, String> ofStudent, Function<Integer, String> ofRow) {
        Map<String, Integer> byKey = unique(listing.students(), ofRow);
        Map<Student, Integer> matched = new HashMap<>();
        unique(students, ofStudent)
                .forEach((key, student) ->
                        Optional.ofNullable(byKey.get(key)).ifPresent(row -> matched.put(student, row)));
        return matched;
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

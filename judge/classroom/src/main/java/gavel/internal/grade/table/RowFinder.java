package gavel.internal.grade.table;

import gavel.internal.base.text.Excerpt;
import gavel.internal.grade.marks.Person;
import gavel.internal.grade.marks.StudentNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The ways to find students' rows in a gradebook. A key that two students or two rows share matches nobody. */
public record RowFinder(StudentTable table, RowNames names, int gradeColumn, List<Person> students) {
    private static final int COLUMNS_SEARCHED = 8;

    /** What the students' ids are worth in a sheet that has no known column for them. */
    public enum Ids {
        OF_THE_SCHOOL,
        /** A site's own number could equal any cell by chance, so it needs the name too. */
        OF_THE_SITE,
        UNUSABLE
    }

    /**
     * Whose the rows are.
     *
     * @param rows a team has several
     * @param teamColumn present if the download is of teams
     * @param refused the rows that have a student's id, but not the name
     */
    public record Found(
            Map<Person, List<Integer>> rows,
            Optional<Integer> teamColumn,
            List<String> remarks,
            Map<Person, Integer> refused) {}

    /** Headers are often translated, so this tries addresses, ids and names in each column, and takes what fits most. */
    public Found inAnyColumn(Ids ids) {
        List<Found> ways = new ArrayList<>();
        Function<Person, String> name = student -> StudentNames.sortedWords(student.name());
        for (int column : columns()) {
            IntFunction<String> cell = row -> table.cell(row, column);
            ways.add(confirmed(byId(Person::email, column), this::isNoOthersName));
            if (ids != Ids.UNUSABLE) {
                BiPredicate<Person, Integer> named = (student, row) -> compare(student, row) == RowNames.Likeness.SAME
                        || (table.isIdColumn(column) && names.name(row).isEmpty());
                Map<Person, Integer> rows = by(
                        student -> StudentNames.sortedWords(student.id()),
                        row -> StudentNames.sortedWords(cell.apply(row)));
                ways.add(confirmed(rows, ids == Ids.OF_THE_SITE ? named : this::isNoOthersName));
            }
            IntFunction<String> user =
                    row -> StudentNames.sortedWords(cell.apply(row).replaceFirst("@.*", ""));
            ways.add(confirmed(by(name, user), this::isNoOthersName));
            IntFunction<String> twoCells =
                    row -> StudentNames.sortedWords(cell.apply(row) + " " + table.cell(row, column + 1));
            ways.add(confirmed(by(name, twoCells), this::isNoOthersName));
        }
        return Collections.max(ways, Comparator.comparingInt(way -> way.rows().size()));
    }

    public RowNames.Likeness compare(Person student, int row) {
        return names.compare(student.name(), row);
    }

    /** False if the student's name stands in some other row, and not in this one. */
    public boolean isNoOthersName(Person student, int row) {
        return !names.isAnothers(student.name(), row);
    }

    /** Keeps the matches that pass the test, and remarks on the others. The result can be added to. */
    public Found confirmed(Map<Person, Integer> rows, BiPredicate<Person, Integer> test) {
        Map<Person, List<Integer>> kept = new HashMap<>();
        Map<Person, Integer> refused = new HashMap<>();
        SortedMap<Integer, String> remarks = new TreeMap<>();
        rows.forEach((student, row) -> {
            if (test.test(student, row)) {
                kept.put(student, List.of(row));
            } else {
                refused.put(student, row);
                String remark = Excerpt.line(student.label(), 80) + " has the id of the row \""
                        + Excerpt.line(names.describe(row), 80) + "\" but not its name, so that row got no mark.";
                remarks.put(row, remark);
            }
        });
        return new Found(kept, Optional.empty(), new ArrayList<>(remarks.values()), refused);
    }

    /** The first columns but for that of the marks. Those further right hold other marks. */
    public List<Integer> columns() {
        return table.columns().stream()
                .limit(COLUMNS_SEARCHED)
                .filter(column -> column != gradeColumn)
                .toList();
    }

    /** Overlooks letter case, a # or zeros before a number, and decimals that a spreadsheet added. */
    public Map<Person, Integer> byId(Function<Person, String> id, int column) {
        UnaryOperator<String> plain =
                text -> text.toLowerCase(Locale.ROOT).replaceFirst("^#?0*(\\d+)([.,]0+)?$|^#", "$1");
        return by(id.andThen(plain), row -> plain.apply(table.cell(row, column)));
    }

    /** Pairs each student with the row that has the same key. */
    public Map<Person, Integer> by(Function<Person, String> ofStudent, IntFunction<String> ofRow) {
        Map<String, Integer> rows = unique(table.students(), ofRow::apply);
        Map<Person, Integer> matched = new HashMap<>();
        unique(students, ofStudent).forEach((key, student) -> {
            if (rows.containsKey(key)) {
                matched.put(student, rows.get(key));
            }
        });
        return matched;
    }

    /** Indexes the things whose key is neither empty nor shared. */
    public static <T> Map<String, T> unique(List<T> things, Function<T, String> key) {
        Map<String, T> unique = new HashMap<>();
        things.stream().collect(Collectors.groupingBy(key)).forEach((text, sharing) -> {
            if (!text.isEmpty() && sharing.size() == 1) {
                unique.put(text, sharing.get(0));
            }
        });
        return unique;
    }
}

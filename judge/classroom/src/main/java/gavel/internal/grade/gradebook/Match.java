package gavel.internal.grade.gradebook;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import gavel.internal.base.text.Excerpt;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.marks.Person;
import gavel.internal.grade.marks.Row;
import gavel.internal.grade.marks.SubmissionTime;
import gavel.internal.grade.table.RowFinder;
import gavel.internal.grade.table.RowNames;
import gavel.internal.grade.table.StudentTable;
import gavel.internal.grade.table.Worksheet;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which row of a gradebook is whose, and the copy that their marks fill. */
public final class Match {
    private final StudentTable table;
    private final RowNames names;
    private final int column;
    private final Optional<Worksheet> worksheet;
    private final RowFinder.Found found;
    private final Map<String, List<Integer>> rowsByKey = new HashMap<>();
    private final Maximum maximum;
    private final Path copy;
    private final List<Student> students;
    private final SortedMap<Integer, SheetStudent> sheetStudents;

    Match(RowFinder finder, RowFinder.Found found, Optional<Worksheet> worksheet, List<Student> downloaded, Path copy) {
        table = finder.table();
        names = finder.names();
        column = finder.gradeColumn();
        maximum = new Maximum(table, column, worksheet);
        this.worksheet = worksheet;
        this.found = found;
        this.copy = copy;
        IntFunction<SubmissionTime> times = worksheet.isEmpty() || downloaded.isEmpty()
                ? row -> SubmissionTime.UNKNOWN
                : worksheet.get().times(names, found.teamColumn());
        students = new GradebookDetails(names, found, times).addTo(downloaded);
        sheetStudents = SheetStudent.find(finder, found, worksheet, students);
        sheetStudents.forEach((row, one) -> rowsByKey.put(one.student().key(), List.of(row)));
        found.rows().forEach((student, own) -> rowsByKey.put(student.key(), own));
    }

    /** The download's students, with the names and times that the sheet adds. */
    public List<Student> students() {
        return students;
    }

    /** Those who are only in the sheet, and the members of teams. */
    public List<SheetStudent> sheetStudents() {
        return List.copyOf(sheetStudents.values());
    }

    /** A student without a mark keeps the cells as they were. {@code feedback} is plain text, or empty for none. */
    public Gradebook.Filled fill(List<Row> graded, BigDecimal maxScore, Function<Person, String> feedback) {
        Filling filling = new Filling(table, column, maximum, worksheet);
        Set<String> keys = graded.stream().map(row -> row.student().key()).collect(Collectors.toSet());
        Set<Integer> byHand = Maps.filterValues(
                        sheetStudents, one -> keys.contains(one.student().key()))
                .keySet();
        List<Row> rowless = new ArrayList<>();
        for (Row row : graded) {
            Person student = row.student();
            List<Integer> own = student.doubt().isEmpty() ? rowsByKey.get(student.key()) : null;
            if (own == null) {
                rowless.add(row);
            } else if (row.score().isPresent()) {
                for (int at : own) {
                    boolean asTeam = sheetStudents.containsKey(at)
                            && !sheetStudents.get(at).student().key().equals(student.key());
                    if (!asTeam || !byHand.contains(at)) {
                        String who = asTeam ? names.called(at) + " (" + student.label() + ")" : student.label();
                        filling.mark(at, who, row.score().get(), maxScore);
                        filling.comment(at, who, () -> feedback.apply(student));
                    }
                }
            }
        }
        Set<Integer> free = new LinkedHashSet<>(table.students());
        found.rows().values().forEach(own -> own.forEach(free::remove));
        byHand.forEach(free::remove);
        List<String> remarks = new ArrayList<>(found.remarks());
        if (!rowless.isEmpty()) {
            free.stream()
                    .filter(names::mayBeGarbled)
                    .findFirst()
                    .map(this::askForUnicode)
                    .ifPresent(remarks::add);
        }
        remarks.addAll(filling.remarks());
        return new Gradebook.Filled(
                copy,
                filling.content(),
                table.header(column),
                filling.entries(),
                maximum.inWords(maxScore),
                remarks,
                free.stream().map(names::describe).filter(who -> !who.isEmpty()).toList(),
                rowless.stream().map(row -> row.student().label()).toList(),
                Stream.concat(mayHaveARow(rowless, free), filling.unscalable().stream())
                        .toList());
    }

    private String askForUnicode(int row) {
        return table.sheet().place(row) + ": the name " + Excerpt.line(names.called(row), 80)
                + " may have been garbled when the sheet was saved. Download it again, or save it as CSV UTF-8.";
    }

    /** Names those with a mark whose row may be among the free ones. One who has left the course has no row to miss. */
    private Stream<String> mayHaveARow(List<Row> rowless, Set<Integer> free) {
        Predicate<String> isFreeName = names.namesOf(free);
        Set<String> refused = new HashSet<>();
        Maps.filterValues(found.refused(), free::contains).forEach((student, row) -> refused.add(student.key()));
        Multiset<String> sharing = HashMultiset.create();
        rowless.forEach(row -> sharing.add(row.student().name()));
        return rowless.stream()
                .filter(row -> row.score().isPresent() && !free.isEmpty())
                .map(Row::student)
                .filter(student -> isFreeName.test(student.name())
                        || refused.contains(student.key())
                        || (!names.hasNames() && sharing.count(student.name()) > 1))
                .map(Person::label);
    }
}

package gavel.internal.grade.gradebook;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import gavel.internal.grade.download.Roster;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.gradebook.Gradebook.Filled;
import gavel.internal.grade.marks.Row;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which row of a gradebook is whose, and the copy that their marks fill. */
public final class Match {
    private final Listing listing;
    private final People people;
    private final int column;
    private final Optional<Worksheet> worksheet;
    private final Matching.Found found;
    private final Map<String, List<Integer>> rows = new HashMap<>();
    private final Maximum maximum;
    private final Path copy;
    private final Roster introduced;
    private final SortedMap<Integer, Listed> listed;

    Match(
            Listing listing,
            People people,
            int column,
            Optional<Worksheet> worksheet,
            Maximum maximum,
            Roster roster,
            Matching.Found found,
            Path copy) {
        this.listing = listing;
        this.people = people;
        this.column = column;
        this.worksheet = worksheet;
        this.maximum = maximum;
        this.found = found;
        this.copy = copy;
        found.rows().forEach((student, own) -> rows.put(student.key(), own));
        introduced =
                new Introductions(people, new Lateness(listing, worksheet, people, found.teams()), found).of(roster);
        listed = new Bystanders(listing, people, column, found)
                .find(introduced.students().stream().map(Student::label).toList());
        listed.forEach((row, one) -> rows.put(one.student().key(), List.of(row)));
    }

    /** The students to judge, with the names and times that the sheet adds. Their keys are the same. */
    public Roster roster() {
        return introduced;
    }

    /** Those who are only in the sheet, and the members of teams. */
    public List<Listed> listed() {
        return List.copyOf(listed.values());
    }

    /** A student without a mark keeps the cells as they were. {@code feedback} is plain text, or empty for none. */
    public Filled fill(List<Row> graded, BigDecimal maxScore, Function<Student, String> feedback) {
        Filling filling = new Filling(listing, column, maximum, worksheet);
        Set<String> keys = graded.stream().map(row -> row.student().key()).collect(Collectors.toSet());
        Set<Integer> byHand = Maps.filterValues(
                        listed, one -> keys.contains(one.student().key()))
                .keySet();
        List<Row> rowless = new ArrayList<>();
        for (Row row : graded) {
            Student student = row.student();
            List<Integer> own = student.doubt().isEmpty() ? rows.get(student.key()) : null;
            if (own == null) {
                rowless.add(row);
            } else if (row.score().isPresent()) {
                String comment = filling.takesComments() ? feedback.apply(student) : "";
                for (int at : own) {
                    boolean shared = listed.containsKey(at)
                            && !listed.get(at).student().key().equals(student.key());
                    if (shared && byHand.contains(at)) {
                        continue;
                    }
                    String who = shared ? people.called(at) + " (" + student.label() + ")" : student.label();
                    filling.mark(at, who, row.score().get(), maxScore);
                    if (!comment.isBlank()) {
                        filling.comment(at, who, comment);
                    }
                }
            }
        }
        Set<Integer> free = new LinkedHashSet<>(listing.students());
        found.rows().values().forEach(own -> own.forEach(free::remove));
        byHand.forEach(free::remove);
        List<String> onlyInDownload =
                rowless.stream().map(row -> row.student().label()).toList();
        List<String> onlyInSheet = free.stream()
                .map(at -> listing.describe(at, column))
                .filter(who -> !who.isEmpty())
                .toList();
        List<String> remarks = new ArrayList<>(found.remarks());
        if (!onlyInDownload.isEmpty() && !listing.encodingHint().isEmpty()) {
            remarks.add(listing.encodingHint().strip());
        }
        remarks.addAll(filling.remarks());
        return new Filled(
                copy,
                filling.content(),
                listing.header(column),
                filling.entries(),
                maximum.inWords(maxScore),
                remarks,
                onlyInSheet,
                onlyInDownload,
                Stream.concat(withheld(rowless, free), filling.unscalable().stream())
                        .toList());
    }

    /** One who has left the course has no row to miss. */
    private Stream<String> withheld(List<Row> rowless, Set<Integer> free) {
        Predicate<String> isFreeName = people.namesOf(free);
        Set<String> refused = Maps.filterValues(found.refused(), free::contains).keySet().stream()
                .map(Student::key)
                .collect(Collectors.toSet());
        Multiset<String> names = HashMultiset.create();
        rowless.forEach(row -> names.add(row.student().name()));
        return rowless.stream()
                .filter(row -> row.score().isPresent() && !free.isEmpty())
                .map(Row::student)
                .filter(student -> isFreeName.test(student.name())
                        || refused.contains(student.key())
                        || (!people.hasNames() && names.count(student.name()) > 1))
                .map(Student::label);
    }
}

package gavel.internal.grade.gradebook;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import gavel.internal.base.text.Names;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the rows of a gradebook that no student of a download has alone. */
record Bystanders(Listing listing, People people, int gradeColumn, Matching.Found found) {
    /** By row. Their labels differ from each other's, and from the {@code taken} ones. */
    SortedMap<Integer, Listed> find(Collection<String> taken) {
        Map<Integer, Student> owners = new HashMap<>();
        found.rows().forEach((student, rows) -> rows.forEach(row -> owners.put(row, student)));
        Set<Integer> alone = found.teams().isEmpty() ? owners.keySet() : Set.of();
        Set<String> withWork =
                alone.stream().map(row -> Names.folded(people.called(row))).collect(Collectors.toSet());
        Multiset<String> sharing = HashMultiset.create();
        listing.students().forEach(row -> sharing.add(Names.folded(people.called(row))));
        Set<String> labels = taken.stream().map(Names::folded).collect(Collectors.toCollection(HashSet::new));
        List<Integer> idColumns = IntStream.range(0, listing.headers().size())
                .filter(column -> column != gradeColumn && !people.isNameColumn(column))
                .filter(column ->
                        Gradebook.NAMING_COLUMN.matcher(listing.header(column)).matches()
                                || Worksheet.identifiers(listing).equals(Optional.of(column)))
                .boxed()
                .toList();
        SortedMap<Integer, Listed> all = new TreeMap<>();
        for (int row : listing.students()) {
            String name = people.called(row);
            if (alone.contains(row) || name.isEmpty()) {
                continue;
            }
            List<String> names = idColumns.stream()
                    .map(column -> listing.cell(row, column))
                    .filter(cell -> !cell.isEmpty())
                    .collect(Collectors.toCollection(ArrayList::new));
            String numbered = name + " (" + (names.isEmpty() ? "row " + (row + 1) : names.get(0)) + ")";
            Optional<Student> team = Optional.ofNullable(owners.get(row));
            String label =
                    sharing.count(Names.folded(name)) > 1 || labels.contains(Names.folded(name)) ? numbered : name;
            label = labels.add(Names.folded(label)) ? label : name + " (row " + (row + 1) + " of the gradebook)";
            names.addAll(List.of(name, numbered, label, listing.describe(row, gradeColumn)));
            all.put(
                    row,
                    new Listed(
                            Student.of(label, name, "", Site.PLAIN),
                            names,
                            team.map(Student::key).orElse(""),
                            withWork.contains(Names.folded(name))));
        }
        return all;
    }
}

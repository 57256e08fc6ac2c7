package gavel.internal.grade;

import gavel.internal.base.text.FileNames;
import gavel.internal.grade.download.Roster;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.gradebook.Gradebook;
import gavel.internal.grade.marks.StudentNames;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Who gets a row: the download's students, and with {@code --add} those from before. */
final class ClassList {
    private final Set<String> handedIn;
    private final Map<String, Student> known;
    private final Roster downloaded;
    private final Optional<Gradebook.Match> match;
    private final Roster roster;

    /** A gradebook that fits nobody is refused here, before the class is judged. */
    ClassList(Roster downloaded, Map<String, Student> known, Order order) {
        this.downloaded = downloaded;
        this.known = known;
        handedIn = downloaded.students().stream().map(Student::key).collect(Collectors.toSet());
        Roster all = order.add() ? withKnown() : downloaded;
        match = Optional.ofNullable(order.gradebook()).map(gradebook -> gradebook.match(all, order.out()));
        roster = match.map(Gradebook.Match::roster).orElse(all);
    }

    /** Only now may two students turn out to share a name. Ids then tell them apart, as within one download. */
    private Roster withKnown() {
        List<Student> all = Stream.concat(
                        downloaded.students().stream(),
                        known.values().stream().filter(student -> !handedIn.contains(student.key())))
                .toList();
        Map<String, Long> sharing = all.stream()
                .collect(Collectors.groupingBy(
                        student -> student.name().toLowerCase(Locale.ROOT), Collectors.counting()));
        return new Roster(
                downloaded.site(),
                all.stream()
                        .map(student -> student.id().isEmpty()
                                        || sharing.getOrDefault(student.name().toLowerCase(Locale.ROOT), 0L) < 2
                                ? student
                                : student.with(
                                        student.name() + " (" + student.id() + ")", student.name(), student.timing()))
                        .sorted(Comparator.comparing(Student::label, FileNames.NATURAL))
                        .toList(),
                downloaded.remarks());
    }

    Site site() {
        return roster.site();
    }

    /** With their real names, where the gradebook has them. */
    List<Student> students() {
        return roster.students();
    }

    boolean isInDownload(Student student) {
        return handedIn.contains(student.key());
    }

    Optional<Gradebook.Match> match() {
        return match;
    }

    /** Each answers to every name that an earlier grades.csv may have given them. */
    StudentNames names() {
        StudentNames names = new StudentNames();
        downloaded.students().forEach(names::add);
        students().stream()
                .map(student -> known.get(student.key()))
                .filter(Objects::nonNull)
                .forEach(names::add);
        students().forEach(names::add);
        return names;
    }

    /** These, and those who were ever graded here. */
    Collection<Student> everyone() {
        Map<String, Student> all = new TreeMap<>(known);
        students().forEach(student -> all.put(student.key(), student));
        return all.values();
    }

    /** The labels of those among the keys who have no row now. */
    List<String> missing(Set<String> keys) {
        Set<String> present = students().stream().map(Student::key).collect(Collectors.toSet());
        return keys.stream()
                .filter(key -> !present.contains(key))
                .map(key ->
                        Optional.ofNullable(known.get(key)).map(Student::label).orElse(key))
                .sorted(FileNames.NATURAL)
                .toList();
    }
}

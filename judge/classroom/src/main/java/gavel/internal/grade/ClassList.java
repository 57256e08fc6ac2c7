package gavel.internal.grade;

import static java.util.stream.Collectors.joining;

import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.grade.download.Roster;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.download.Timing;
import gavel.internal.grade.download.UserNames;
import gavel.internal.grade.gradebook.Gradebook;
import gavel.internal.grade.gradebook.Listed;
import gavel.internal.grade.gradebook.Match;
import gavel.internal.grade.marks.StudentNames;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Who gets a row: the download's students, and with {@code --add} those from before. */
final class ClassList {
    private final boolean add;
    private final Map<String, Student> known = new TreeMap<>();
    private final Map<String, String> newKeys = new HashMap<>();
    private final List<Student> downloaded;
    private final Set<String> handedIn;
    /** Those of whom a newer attempt than this download's was graded here. */
    private final List<Student> superseded;

    /** Those whose user name is in doubt, without that doubt. It is not stored, since a later download may settle it. */
    private final List<Student> undecided;

    private final Optional<String> guess;
    private final Optional<Match> match;
    private final List<Student> students;

    /** A gradebook that fits nobody is refused here, before the class is judged. */
    ClassList(Roster download, Collection<Student> stored, Order order) {
        add = order.add();
        Optional<Gradebook> gradebook = Optional.ofNullable(order.gradebook());
        UserNames users = gradebook
                .map(sheet -> sheet.userNames(download.students(), stored))
                .orElseGet(() -> new UserNames(download.students(), stored, Set.of(), ""));
        guess = users.remark();
        for (Student before : stored) {
            Student now = users.named(before);
            known.put(now.key(), now);
            if (!now.key().equals(before.key())) {
                newKeys.put(before.key(), now.key());
            }
        }
        downloaded = download.students().stream().map(users::named).toList();
        superseded = downloaded.stream()
                .filter(student -> age(student).orElse(0) < 0)
                .toList();
        List<Student> judged = downloaded.stream()
                .filter(student -> !add || age(student).orElse(0) >= 0)
                .toList();
        handedIn = judged.stream().map(Student::key).collect(Collectors.toSet());
        List<Student> unchecked = add ? withKnown(judged) : judged;
        undecided = unchecked.stream()
                .filter(student -> !users.checked(student).equals(student))
                .toList();
        List<Student> all = unchecked.stream().map(users::checked).toList();
        // Late work that came by e-mail does not change how the class's ids are read.
        Site site = Stream.concat(Stream.of(download.site()), all.stream().map(Student::site))
                .filter(any -> any != Site.PLAIN)
                .findFirst()
                .orElse(Site.PLAIN);
        match = gradebook.map(sheet -> sheet.match(new Roster(site, all), order.out()));
        students = match.map(found -> found.roster().students()).orElse(all);
    }

    private OptionalInt age(Student student) {
        Student before = known.get(student.key());
        return before == null ? OptionalInt.empty() : student.ageAgainst(before);
    }

    /** Only now may two students turn out to share a name. Ids then tell them apart, as within one download. */
    private List<Student> withKnown(List<Student> judged) {
        List<Student> all = Stream.concat(
                        judged.stream(), known.values().stream().filter(student -> !handedIn.contains(student.key())))
                .toList();
        Map<String, Long> sharing = all.stream()
                .collect(Collectors.groupingBy(
                        student -> student.name().toLowerCase(Locale.ROOT), Collectors.counting()));
        return all.stream()
                .map(student -> student.id().isEmpty()
                                || sharing.getOrDefault(student.name().toLowerCase(Locale.ROOT), 0L) < 2
                        ? student
                        : student.with(student.name() + " (" + student.id() + ")", student.name(), student.timing()))
                .sorted(Comparator.comparing(Student::label, FileNames.NATURAL))
                .toList();
    }

    /** What was guessed about whose work it is. */
    Optional<String> guess() {
        return guess;
    }

    /** With their real names, where the gradebook has them. */
    List<Student> students() {
        return students;
    }

    /** By key, the labels from before the gradebook gave real names. */
    Map<String, String> downloadLabels() {
        return downloaded.stream().collect(Collectors.toMap(Student::key, Student::label, (first, second) -> first));
    }

    /** Those whom only the gradebook names. */
    List<Listed> listed() {
        return match.map(Match::listed).orElse(List.of());
    }

    boolean isInDownload(Student student) {
        return handedIn.contains(student.key());
    }

    /** When the student handed in the work that {@code --add} may keep. */
    Optional<Timing> earlierTiming(Student student) {
        return Optional.ofNullable(known.get(student.key())).filter(any -> add).map(Student::timing);
    }

    Optional<Match> match() {
        return match;
    }

    /** By the stored key, the present one of those whose id had been guessed wrongly. */
    Map<String, String> newKeys() {
        return newKeys;
    }

    /** Each answers to every name that an earlier grades.csv may have given them. */
    StudentNames names() {
        StudentNames names = new StudentNames();
        downloaded.forEach(names::add);
        students.stream()
                .map(student -> known.get(student.key()))
                .filter(Objects::nonNull)
                .forEach(names::add);
        students.forEach(names::add);
        for (Listed one : listed()) {
            names.addListed(one.student(), one.names());
            if (one.namesake()) {
                names.add(one.student());
            }
        }
        return names;
    }

    /** Those who were ever graded here, as they were then. */
    Collection<Student> known() {
        return known.values();
    }

    /** Those and the newcomers. Until their new work is judged, the others' stored times are still needed. */
    Collection<Student> beforeJudging() {
        return union(afterJudging(), known.values());
    }

    Collection<Student> afterJudging() {
        return union(union(known.values(), students), undecided);
    }

    private static Collection<Student> union(Collection<Student> some, Collection<Student> overriding) {
        Map<String, Student> all = new TreeMap<>();
        Stream.concat(some.stream(), overriding.stream()).forEach(student -> all.put(student.key(), student));
        return all.values();
    }

    /** Those who were graded here before, and have no row now. */
    List<Student> gone() {
        Set<String> present = students.stream().map(Student::key).collect(Collectors.toSet());
        return known.values().stream()
                .filter(student -> !present.contains(student.key()))
                .sorted(Comparator.comparing(Student::label, FileNames.NATURAL))
                .toList();
    }

    /** Sentences on which of two attempts counts. {@code changed} has the keys of those whose marks changed. */
    List<String> attempts(Set<String> changed) {
        Set<String> older = superseded.stream().map(Student::key).collect(Collectors.toSet());
        Set<String> undated = downloaded.stream()
                .filter(student ->
                        add && known.containsKey(student.key()) && age(student).isEmpty())
                .map(Student::key)
                .filter(changed::contains)
                .collect(Collectors.toSet());
        return Stream.of(
                        naming(
                                older,
                                add
                                        ? "This download has an older attempt than was graded here, so the newer one stays"
                                        : "This download has an older attempt than was graded here, and it replaces the newer one"),
                        naming(
                                undated,
                                "This download's work takes the place of what was graded here, though no date shows that it is newer"))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> naming(Set<String> keys, String words) {
        return Optional.of(students.stream()
                        .filter(student -> keys.contains(student.key()))
                        .map(student -> Excerpt.line(student.label(), 80))
                        .collect(joining("; ")))
                .filter(who -> !who.isEmpty())
                .map(who -> words + ": " + who + ".");
    }
}

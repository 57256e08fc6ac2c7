package gavel.internal.grade.marks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.Names;
import gavel.internal.base.text.Spelling;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the student whom a teacher means by a name or an id. It never guesses between two. */
public final class StudentNames {
    private static final int FORMS = 3;

    private final Map<String, Person> students = new HashMap<>();
    /** For each form of a name, from the exact to the loosest, the keys of those who have it. Then the same for the gradebook's names. */
    private final List<Map<String, Set<String>>> ways = Stream.<Map<String, Set<String>>>generate(HashMap::new)
            .limit(2 * FORMS)
            .toList();

    /** A student may be added under several names, the present one last. */
    public void add(Person student) {
        add(student, List.of(student.label(), student.id(), student.number(), student.name(), inFull(student)), 0);
    }

    /** For one whom only the gradebook lists. Its numbers may be others' ids in the download, which come first. */
    public void addFromGradebook(Person student, List<String> names) {
        add(student, names, FORMS);
    }

    private void add(Person student, List<String> names, int firstWay) {
        students.put(student.key(), student);
        for (String name : names) {
            for (int way = firstWay; way < firstWay + FORMS; way++) {
                if (!form(name, way).isEmpty()) {
                    ways.get(way)
                            .computeIfAbsent(form(name, way), any -> new TreeSet<>())
                            .add(student.key());
                }
            }
        }
    }

    /** Makes "Müller, Jana" and "jana_muller" the same. */
    public static String sortedWords(String name) {
        return Names.words(name).stream().sorted().collect(joining(" "));
    }

    private static String inFull(Person student) {
        return student.id().isEmpty() ? student.label() : student.name() + " (" + student.id() + ")";
    }

    private static String form(String name, int way) {
        return switch (way % FORMS) {
            case 0 -> Normalizer.normalize(name, Normalizer.Form.NFC);
            // A spreadsheet drops the zeros before a number.
            case 1 -> Names.plain(name).replaceFirst("^0+(?=\\d+$)", "");
            default -> sortedWords(name);
        };
    }

    /** The key of the one who fits. Throws {@link IllegalArgumentException} if several do. */
    public Optional<String> find(String written) {
        for (int way = 0; way < ways.size(); way++) {
            Set<String> keys = ways.get(way).getOrDefault(form(written, way), Set.of());
            if (keys.size() == 1) {
                return Optional.of(keys.iterator().next());
            }
            if (keys.size() > 1) {
                throw new IllegalArgumentException("\"" + Excerpt.line(written, 80) + "\" could be "
                        + Excerpt.names(keys.stream()
                                .map(key -> inFull(requireNonNull(students.get(key))))
                                .toList())
                        + ". Write one of these.");
            }
        }
        return Optional.empty();
    }

    /** Throws {@link IllegalArgumentException} unless exactly one fits. */
    String keyOf(String written) {
        return find(written).orElseThrow(() -> unknown(written));
    }

    private IllegalArgumentException unknown(String written) {
        String nearest = Spelling.hint(
                written,
                students.values().stream()
                        .limit(5000)
                        .map(student -> Excerpt.line(student.label(), 60))
                        .sorted()
                        .toList());
        return new IllegalArgumentException(
                "no student is called \"" + Excerpt.line(written, 80) + "\". "
                        + (nearest.length() < 80 ? nearest + " " : "")
                        + "Write the name or id as in grades.csv or the --gradebook; for one who was graded earlier, use --add.");
    }
}

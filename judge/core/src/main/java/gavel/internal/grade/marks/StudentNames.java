package gavel.internal.grade.marks;

import static java.util.stream.Collectors.joining;

import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.Names;
import gavel.internal.base.text.Spelling;
import gavel.internal.grade.download.Student;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the student whom a teacher means by a name or an id. It never guesses between two. */
public final class StudentNames {
    private final Map<String, String> labels = new HashMap<>();

    /** From the surest way to the loosest: the keys of those who answer to each text. */
    private final List<Map<String, Set<String>>> ways = List.of(new HashMap<>(), new HashMap<>(), new HashMap<>());

    /** A student may be added under several names, the present one last. */
    public void add(Student student) {
        labels.put(student.key(), student.label());
        for (String name : List.of(student.label(), student.id(), student.number(), student.name())) {
            for (int way = 0; way < ways.size(); way++) {
                if (!form(name, way).isEmpty()) {
                    ways.get(way)
                            .computeIfAbsent(form(name, way), any -> new TreeSet<>())
                            .add(student.key());
                }
            }
        }
    }

    private static String form(String name, int way) {
        return switch (way) {
            case 0 -> Normalizer.normalize(name, Normalizer.Form.NFC);
            // A spreadsheet drops the zeros before a number.
            case 1 -> String.join(" ", Names.words(name)).replaceFirst("^0+(?=\\d+$)", "");
            default -> Names.words(name).stream().sorted().collect(joining(" "));
        };
    }

    /** Throws {@link IllegalArgumentException} unless exactly one fits. */
    String keyOf(String written) {
        for (int way = 0; way < ways.size(); way++) {
            Set<String> keys = ways.get(way).getOrDefault(form(written, way), Set.of());
            if (keys.size() == 1) {
                return keys.iterator().next();
            }
            if (keys.size() > 1) {
                throw new IllegalArgumentException("\"" + Excerpt.line(written, 80) + "\" could be "
                        + Excerpt.names(keys.stream().map(labels::get).toList()) + ". Write one of these.");
            }
        }
        String nearest = Spelling.hint(
                written,
                labels.values().stream()
                        .limit(5000)
                        .map(label -> Excerpt.line(label, 60).toLowerCase(Locale.ROOT))
                        .toList());
        throw new IllegalArgumentException("no student is called \"" + Excerpt.line(written, 80) + "\". "
                + (nearest.length() < 80 ? nearest + " " : "")
                + "Write the name or id as in grades.csv; for one who was graded earlier, use --add.");
    }
}

package gavel.internal.grade.gradebook;

import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Names;
import gavel.internal.grade.download.Roster;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.download.Timing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Adds to a download's students what only the gradebook knows: their real names, and when they handed in. */
record Introductions(People people, Lateness lateness, Matching.Found found) {
    Roster of(Roster roster) {
        List<Student> told = roster.students().stream().map(this::told).toList();
        Map<String, Long> sharing =
                told.stream().collect(Collectors.groupingBy(student -> folded(student.name()), Collectors.counting()));
        Set<String> labels = new HashSet<>();
        roster.students().forEach(student -> labels.add(folded(student.label())));
        List<Student> labelled = new ArrayList<>();
        for (int i = 0; i < told.size(); i++) {
            Student student = told.get(i);
            // Without an id, the label is the student's key.
            boolean renamed = !student.id().isEmpty()
                    && !student.name().equals(roster.students().get(i).name());
            String label = student.name()
                    + (sharing.getOrDefault(folded(student.name()), 0L) > 1 ? " (" + student.id() + ")" : "");
            boolean free = renamed && (folded(label).equals(folded(student.label())) || labels.add(folded(label)));
            labelled.add(free ? student.with(label, student.name(), student.timing()) : student);
        }
        labelled.sort(Comparator.comparing(Student::label, FileNames.NATURAL));
        return new Roster(roster.site(), List.copyOf(labelled), roster.remarks());
    }

    private Student told(Student student) {
        List<Integer> rows = found.rows().get(student);
        if (rows == null) {
            return student;
        }
        Timing timing = lateness.of(rows);
        // For work that is kept from an earlier download, the sheet may since have got an extension.
        boolean sameWork = timing.submitted() != null
                && timing.submitted().equals(student.timing().submitted());
        return student.with(
                student.label(),
                lacksName(student, rows.get(0)) ? people.name(rows.get(0)) : student.name(),
                sameWork || student.timing().equals(Timing.UNKNOWN) ? timing : student.timing());
    }

    /** A group keeps its name, and one who is marked anonymously stays so. */
    private boolean lacksName(Student student, int row) {
        String real = people.name(row);
        return !real.isEmpty()
                && switch (student.site()) {
                    case CANVAS ->
                        people.compare(student.name(), row) == People.Likeness.SAME
                                && (!people.mayBeGarbled(row) || squashed(real).equals(squashed(student.name())));
                    case BLACKBOARD -> student.name().equals(student.id());
                    case PLAIN ->
                        found.teams().isEmpty() && people.compare(student.name(), row) == People.Likeness.OTHER;
                    case MOODLE, BRIGHTSPACE -> false;
                };
    }

    private static String squashed(String name) {
        return String.join("", Names.words(name));
    }

    private static String folded(String label) {
        return label.toLowerCase(Locale.ROOT);
    }
}

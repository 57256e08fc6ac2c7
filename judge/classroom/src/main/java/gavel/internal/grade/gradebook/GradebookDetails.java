package gavel.internal.grade.gradebook;

import com.google.common.collect.Multiset;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.marks.Person;
import gavel.internal.grade.marks.SubmissionTime;
import gavel.internal.grade.table.RowFinder;
import gavel.internal.grade.table.RowNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;

/** Adds to a download's students what only the gradebook knows: their real names, and when they handed in. */
record GradebookDetails(RowNames names, RowFinder.Found found, IntFunction<SubmissionTime> times) {
    /** Returns the students by their new labels. Their keys stay the same. */
    List<Student> addTo(List<Student> students) {
        List<Student> detailed = students.stream().map(this::addTo).toList();
        Multiset<String> sharing = Student.countNames(detailed);
        Set<String> labels = new HashSet<>();
        students.forEach(student -> labels.add(student.label().toLowerCase(Locale.ROOT)));
        List<Student> labelled = new ArrayList<>();
        for (int i = 0; i < detailed.size(); i++) {
            Student student = detailed.get(i);
            // Without an id the label is the student's key, and must stay.
            boolean renamed = !student.id().isEmpty()
                    && !student.name().equals(students.get(i).name());
            String label = student.name() + (sharing.count(student.lowerName()) > 1 ? " (" + student.id() + ")" : "");
            boolean free =
                    renamed && (label.equalsIgnoreCase(student.label()) || labels.add(label.toLowerCase(Locale.ROOT)));
            labelled.add(free ? student.named(label, student.name()) : student);
        }
        return labelled.stream().sorted(Person.BY_LABEL).toList();
    }

    private Student addTo(Student student) {
        List<Integer> rows = found.rows().get(student);
        if (rows == null) {
            return student;
        }
        SubmissionTime time = rows.stream()
                .map(times::apply)
                .reduce(SubmissionTime::sharedWith)
                .orElseThrow();
        // For work that is kept from an earlier download, the sheet may since have got an extension.
        boolean sameWork = time.submitted() != null
                && time.submitted().equals(student.time().submitted());
        Student timed = sameWork || student.time().equals(SubmissionTime.UNKNOWN) ? student.at(time) : student;
        String real = names.name(rows.get(0));
        boolean takesName = !real.isEmpty()
                && found.teamColumn().isEmpty()
                && student.site().rules().takesNameFromRow(student, names, rows.get(0));
        return takesName ? timed.named(student.label(), real) : timed;
    }
}

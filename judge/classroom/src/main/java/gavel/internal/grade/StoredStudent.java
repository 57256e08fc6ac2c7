package gavel.internal.grade;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import java.util.List;

/** A student in {@code students.json}, kept for when a later download no longer has them. */
record StoredStudent(
        String label,
        String name,
        String id,
        String number,
        Site site,
        String doubt,
        List<String> notes,
        long upload,
        @JsonUnwrapped StoredTime time) {
    static StoredStudent of(Student it) {
        StoredTime time = StoredTime.of(it.time());
        return new StoredStudent(
                it.label(), it.name(), it.id(), it.number(), it.site(), it.doubt(), it.notes(), it.upload(), time);
    }

    Student student() {
        return new Student(label, name, id, number, site, time.time(), doubt, List.of(), notes, upload);
    }
}

package gavel.internal.grade.download;

import java.time.LocalDateTime;
import java.util.List;
import java.util.OptionalInt;

/**
 * One student's or team's latest attempt.
 *
 * @param label differs from every other student's: the name, with the id if the name is shared
 * @param id the course site's; empty if the download has none
 * @param number the school's own number for the student, if the download has one
 * @param doubt why it is not sure whose work this is, so that it gets no mark; else empty
 * @param items under the names that the student gave them, oldest first
 */
public record Student(
        String label,
        String name,
        String id,
        String number,
        Site site,
        Timing timing,
        String doubt,
        List<Item> items,
        List<String> notes,
        Clues clues) {
    /** One of whom only a name and an id are known. */
    public static Student of(String label, String name, String id, Site site) {
        return new Student(label, name, id, "", site, Timing.UNKNOWN, "", List.of(), List.of(), Clues.NONE);
    }

    /** The same for this student in every download. */
    public String key() {
        return id.isEmpty() ? "name " + label : "id " + id;
    }

    /** By the site's own mark. */
    public boolean late() {
        return Boolean.TRUE.equals(timing.late());
    }

    Student doubted(String why) {
        return new Student(label, name, id, number, site, timing, why, items, notes, clues);
    }

    public Student with(String otherLabel, String otherName, Timing otherTiming) {
        return new Student(otherLabel, otherName, id, number, site, otherTiming, doubt, items, notes, clues);
    }

    /** Above 0 if this attempt is the newer one, and below if the other is. Empty if their downloads do not show it. */
    public OptionalInt ageAgainst(Student other) {
        if (clues.upload() > 0 && other.clues.upload() > 0) {
            return OptionalInt.of(Long.compare(clues.upload(), other.clues.upload()));
        }
        LocalDateTime own = timing.submitted();
        LocalDateTime others = other.timing.submitted();
        return own == null || others == null ? OptionalInt.empty() : OptionalInt.of(own.compareTo(others));
    }
}

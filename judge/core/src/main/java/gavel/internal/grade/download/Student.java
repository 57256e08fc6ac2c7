package gavel.internal.grade.download;

import java.util.List;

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
        List<String> notes) {
    /** One of whom only a name and an id are known. */
    public static Student of(String label, String name, String id, Site site) {
        return new Student(label, name, id, "", site, Timing.UNKNOWN, "", List.of(), List.of());
    }

    /** The same for this student in every download. */
    public String key() {
        return id.isEmpty() ? "name " + label : "id " + id;
    }

    /** By the site's own mark. */
    public boolean late() {
        return Boolean.TRUE.equals(timing.late());
    }

    public Student with(String otherLabel, String otherName, Timing otherTiming) {
        return new Student(otherLabel, otherName, id, number, site, otherTiming, doubt, items, notes);
    }
}

package gavel.internal.grade.download;

import java.util.List;

/**
 * One student's latest attempt.
 *
 * @param label differs from every other student's: the name, with the id if the name is shared
 * @param id the course site's; empty if the download has none
 * @param items under the names that the student gave them, oldest first
 */
public record Student(
        String label, String name, String id, Site site, boolean late, List<Item> items, List<String> notes) {
    /** The same for this student in every download. */
    public String key() {
        return id.isEmpty() ? "name " + label : "id " + id;
    }
}

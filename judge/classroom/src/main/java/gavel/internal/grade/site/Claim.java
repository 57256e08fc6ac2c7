package gavel.internal.grade.site;

import gavel.internal.grade.marks.SubmissionTime;

/**
 * What a name at the top of a download says of the file or folder.
 *
 * @param attempt sorts a student's attempts, with the latest last
 * @param upload the site's number for the file, which counts up; 0 if it has none
 * @param part the quiz question or the kind of submission; files of two parts may share a name
 * @param file the student's own name for it; empty for a folder or a receipt that the site made
 * @param doubt why the owner may be wrong, and the cure; else empty
 */
public record Claim(
        Owner owner, SubmissionTime time, String attempt, long upload, String part, String file, String doubt) {
    /** A student's name, the site's id and the school's number. The last two may be empty. */
    public record Owner(String name, String id, String number) {}

    public Claim doubted(String why) {
        return new Claim(owner, time, attempt, upload, part, file, why);
    }

    /** The student's own path for an item that lies under this name. */
    public String pathOf(Item item) {
        return !item.isInFolder() ? file : file.isEmpty() ? item.below() : file + "/" + item.below();
    }
}

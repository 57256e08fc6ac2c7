package gavel.internal.grade.download;

/**
 * What a name at the top of a download says of the file or folder.
 *
 * @param attempt the greatest of a student's is the latest
 * @param order sorts the files of one attempt by time
 * @param part the quiz question or the kind of submission; files of two parts may share a name
 * @param file the student's own name for it; empty for a folder or a receipt that the site made
 * @param doubt why this may be wrong; else empty
 */
record Claim(
        Owner owner, Timing timing, String attempt, long order, String part, String file, String doubt, Clues clues) {
    Claim(Owner owner, Timing timing, String attempt, long order, String part, String file, String doubt) {
        this(owner, timing, attempt, order, part, file, doubt, Clues.NONE);
    }
    /** The fields are {@link Student}'s. */
    record Owner(String name, String id, String number) {}

    Claim doubted(String why) {
        return new Claim(owner, timing, attempt, order, part, file, why, clues);
    }

    /** The student's own path for an item that lies under this name. */
    String pathOf(Item item) {
        return !item.path().contains("/") ? file : file.isEmpty() ? item.below() : file + "/" + item.below();
    }
}

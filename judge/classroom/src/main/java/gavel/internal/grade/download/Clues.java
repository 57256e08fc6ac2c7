package gavel.internal.grade.download;
/**
 * What a download's names say beside whose the work is, and what a later download is held against.
 *
 * @param assignment what stands before the user name in Blackboard's names, with its underscore; else empty
 * @param guessed whether no receipt showed that, so that the user name may begin sooner
 * @param upload the number of the student's newest file on Canvas, which counts up; else 0
 */
public record Clues(String assignment, boolean guessed, long upload) {
    public static final Clues NONE = new Clues("", false, 0);
}

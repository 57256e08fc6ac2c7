package gavel.internal.grade.gradebook;

import gavel.internal.grade.download.Student;
import java.util.List;

/**
 * One who has a row in the gradebook, and no work under their own name. The teacher may give them a mark by hand.
 *
 * @param student has no id, since the sheet's may be a team's or another student's in the download
 * @param names what the sheet calls them, ids included
 * @param team the key of the team whose mark they get; else empty
 * @param namesake whether another row of this name has work in the download
 */
public record Listed(Student student, List<String> names, String team, boolean namesake) {}

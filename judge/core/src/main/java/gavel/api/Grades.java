package gavel.api;

import java.math.BigDecimal;
import java.util.List;

/**
 * A graded class.
 *
 * @param students by name
 * @param maxScore the points of all problems
 * @param changes in words, the marks that differ from the last grading into the same folder
 * @param droppedOut those who were in that grading and are not in this one; {@link GradeOptions#add} keeps them
 * @param remarks sentences on what else the teacher should know, such as an upload file that is out of date
 */
public record Grades(
        List<StudentGrade> students,
        BigDecimal maxScore,
        List<String> changes,
        List<String> droppedOut,
        List<String> remarks) {
    /**
     * One without remarks.
     *
     * @param students by name
     * @param maxScore the points of all problems
     * @param changes the marks that differ from the last grading
     * @param droppedOut those who were in that grading and are not in this one
     */
    public Grades(List<StudentGrade> students, BigDecimal maxScore, List<String> changes, List<String> droppedOut) {
        this(students, maxScore, changes, droppedOut, List.of());
    }
}

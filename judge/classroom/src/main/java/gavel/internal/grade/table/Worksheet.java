package gavel.internal.grade.table;

import gavel.internal.grade.marks.SubmissionTime;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** A gradebook for one assignment, whose rows also tell of the submissions, and may take feedback. */
public interface Worksheet {

    /** The column of the site's ids for the students. */
    int idColumn();

    /** Empty if only its header can show it. */
    Optional<Integer> gradeColumn();

    /** The column with each row's maximum, or with a scale. Its numbers have no separator for thousands. */
    Optional<Integer> maximumColumn();

    Optional<Integer> commentColumn();

    /** Turns plain text into a cell of the column of comments. */
    String comment(String feedback);

    /** Returns, by row, when the work was handed in. */
    IntFunction<SubmissionTime> times(RowNames names, Optional<Integer> teamColumn);

    /** Says why the site may skip a mark in this row. Each text will be followed by the names of those it concerns. */
    List<String> warnings(int row, boolean changes);

    /** Says what the site does with a mark above the maximum, in words that begin with a comma. */
    String aboveMaximum();
}

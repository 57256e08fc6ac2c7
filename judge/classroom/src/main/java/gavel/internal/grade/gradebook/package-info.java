/** Fills one column of the sheet that a teacher downloaded from a course site. */
@NullMarked
package gavel.internal.grade.gradebook;

import org.jspecify.annotations.NullMarked;

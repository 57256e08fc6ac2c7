/** A class's marks, as rows and as a table. */
@NullMarked
package gavel.internal.grade.marks;

import org.jspecify.annotations.NullMarked;

/** Marks, lateness and marks by hand, as {@code gavel grade} and the server both work them out. */
@NullMarked
package gavel.internal.grade.marks;

import org.jspecify.annotations.NullMarked;

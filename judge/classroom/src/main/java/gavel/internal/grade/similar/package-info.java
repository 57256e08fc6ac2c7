/** Finds work that is alike, and marks the parts that match. */
@NullMarked
package gavel.internal.grade.similar;

import org.jspecify.annotations.NullMarked;

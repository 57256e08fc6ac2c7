/** Groups the students who fail in the same way. */
@NullMarked
package gavel.internal.grade.mistakes;

import org.jspecify.annotations.NullMarked;

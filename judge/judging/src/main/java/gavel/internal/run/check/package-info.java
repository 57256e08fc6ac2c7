/** Decides whether an output is right. Checkers stream, in constant memory. */
@NullMarked
package gavel.internal.run.check;

import org.jspecify.annotations.NullMarked;

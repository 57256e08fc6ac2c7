/** Searches for an input on which a program fails, and shrinks it. */
@NullMarked
package gavel.internal.stress;

import org.jspecify.annotations.NullMarked;

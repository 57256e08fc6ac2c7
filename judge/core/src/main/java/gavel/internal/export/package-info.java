/** Writes one of Gavel's problems as a standard package. */
@NullMarked
package gavel.internal.export;

import org.jspecify.annotations.NullMarked;

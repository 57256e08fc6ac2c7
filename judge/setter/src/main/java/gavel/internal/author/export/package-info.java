/** Writes one of Gavel's problems as a standard package. */
@NullMarked
package gavel.internal.author.export;

import org.jspecify.annotations.NullMarked;

/** Runs a program on one input, and gathers all that a verdict may rest on. */
@NullMarked
package gavel.internal.run;

import org.jspecify.annotations.NullMarked;

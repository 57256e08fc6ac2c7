/** The one model of a problem, and the readers of the ways in which problems are stored. */
@NullMarked
package gavel.internal.problem;

import org.jspecify.annotations.NullMarked;

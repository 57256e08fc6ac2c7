/** The one model of a problem, and Gavel's own ways of storing one. */
@NullMarked
package gavel.internal.problem;

import org.jspecify.annotations.NullMarked;

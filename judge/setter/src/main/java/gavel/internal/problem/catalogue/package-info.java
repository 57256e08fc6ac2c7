/** Finds a problem, however it is stored. */
@NullMarked
package gavel.internal.problem.catalogue;

import org.jspecify.annotations.NullMarked;

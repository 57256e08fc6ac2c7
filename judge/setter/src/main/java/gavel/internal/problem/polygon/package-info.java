/** Reads a package of Polygon, the system in which Codeforces' problems are made, into the one problem model. */
@NullMarked
package gavel.internal.problem.polygon;

import org.jspecify.annotations.NullMarked;

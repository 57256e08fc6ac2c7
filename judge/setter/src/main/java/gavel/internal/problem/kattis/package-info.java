/** Reads the Problem Package Format, legacy and 2025-09, with DOMjudge's additions and the dialect of Google's archive. */
@NullMarked
package gavel.internal.problem.kattis;

import org.jspecify.annotations.NullMarked;

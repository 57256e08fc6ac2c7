/** Gavel as a library: judge, grade, generate and stress-test from Java. Start at {@link gavel.api.Gavel}. */
@NullMarked
package gavel.api;

import org.jspecify.annotations.NullMarked;

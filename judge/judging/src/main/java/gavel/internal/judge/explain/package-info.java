/** Finds what helps to mend a failed test: where its output differs, and why. */
@NullMarked
package gavel.internal.judge.explain;

import org.jspecify.annotations.NullMarked;

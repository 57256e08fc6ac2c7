/** Turns tests' verdicts into points. */
@NullMarked
package gavel.internal.judge.score;

import org.jspecify.annotations.NullMarked;

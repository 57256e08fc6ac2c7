/** Judges a submission on a suite of tests. */
@NullMarked
package gavel.internal.judge;

import org.jspecify.annotations.NullMarked;

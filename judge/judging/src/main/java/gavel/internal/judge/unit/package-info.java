/** A dataset of JUnit tests: which tests it has, and a submission's result on each. */
@NullMarked
package gavel.internal.judge.unit;

import org.jspecify.annotations.NullMarked;

/** Finds the programs in a submission, and has each language's family build them. */
@NullMarked
package gavel.internal.judge.compile;

import org.jspecify.annotations.NullMarked;

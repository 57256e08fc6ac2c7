/** Runs a teacher's JUnit tests on a program, with limits for each test. */
@NullMarked
package gavel.internal.run.junit;

import org.jspecify.annotations.NullMarked;

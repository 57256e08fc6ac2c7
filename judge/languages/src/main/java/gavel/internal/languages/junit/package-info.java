/** Finds, lists and runs a teacher's JUnit tests. */
@NullMarked
package gavel.internal.languages.junit;

import org.jspecify.annotations.NullMarked;

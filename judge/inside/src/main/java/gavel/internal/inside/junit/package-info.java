/** Lists and runs a teacher's JUnit tests, and reports on each to the judge. */
@NullMarked
package gavel.internal.inside.junit;

import org.jspecify.annotations.NullMarked;

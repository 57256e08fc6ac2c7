/** The one place where facts become a verdict. */
@NullMarked
package gavel.internal.verdict;

import org.jspecify.annotations.NullMarked;

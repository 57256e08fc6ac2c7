/** What came of judging one submission. */
@NullMarked
package gavel.internal.result;

import org.jspecify.annotations.NullMarked;

/** What came of judging one submission. */
@NullMarked
package gavel.internal.judge.result;

import org.jspecify.annotations.NullMarked;

/** Runs programs in isolation and under limits. It reports facts and knows no verdicts. */
@NullMarked
package gavel.internal.sandbox;

import org.jspecify.annotations.NullMarked;

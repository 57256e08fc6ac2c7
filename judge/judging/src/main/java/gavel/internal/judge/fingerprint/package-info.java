/** Tells installations apart by all that can change a verdict. */
@NullMarked
package gavel.internal.judge.fingerprint;

import org.jspecify.annotations.NullMarked;

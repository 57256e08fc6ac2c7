/** What tells apart two installations that could give different verdicts. */
@NullMarked
package gavel.internal.program.fingerprint;

import org.jspecify.annotations.NullMarked;

/** Programs that are ready to run, and what they run under. */
@NullMarked
package gavel.internal.program;

import org.jspecify.annotations.NullMarked;

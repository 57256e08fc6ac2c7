/** The framing between the judge and its long-running programs in the sandbox. Both ends come from one build. */
@NullMarked
package gavel.internal.inside.wire;

import org.jspecify.annotations.NullMarked;

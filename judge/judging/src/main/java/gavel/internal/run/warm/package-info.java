/** The fast path: one JVM that runs a program's tests one after another, for programs that cannot tell. */
@NullMarked
package gavel.internal.run.warm;

import org.jspecify.annotations.NullMarked;

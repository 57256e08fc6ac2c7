/** The fast path: one JVM that runs a program's tests one after another, for programs that cannot tell. */
@NullMarked
package gavel.internal.resident;

import org.jspecify.annotations.NullMarked;

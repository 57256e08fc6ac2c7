/** A problem's own programs, each built when it is first needed. */
@NullMarked
package gavel.internal.judge.tools;

import org.jspecify.annotations.NullMarked;

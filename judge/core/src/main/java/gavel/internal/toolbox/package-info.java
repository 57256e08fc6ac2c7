/** A problem's own programs, each built when it is first needed. */
@NullMarked
package gavel.internal.toolbox;

import org.jspecify.annotations.NullMarked;

/** Serves a problem's format or checker to the judge, as a long-running program. */
@NullMarked
package gavel.internal.inside.tool;

import org.jspecify.annotations.NullMarked;

/** Puts the parts together that all commands share: cache, sandbox, builder, runners and threads. */
@NullMarked
package gavel.internal.court;

import org.jspecify.annotations.NullMarked;

/** Puts the parts together that all commands share: cache, sandbox, builder, runners and threads. */
@NullMarked
package gavel.internal.engine;

import org.jspecify.annotations.NullMarked;

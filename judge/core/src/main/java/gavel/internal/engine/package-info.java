/** Wires the parts together: cache, sandbox, builder, runners and threads. */
@NullMarked
package gavel.internal.engine;

import org.jspecify.annotations.NullMarked;

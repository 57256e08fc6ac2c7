/** Takes jobs from the queue to whoever judges them, and their results back. */
@NullMarked
package gavel.internal.server.dispatch;

import org.jspecify.annotations.NullMarked;

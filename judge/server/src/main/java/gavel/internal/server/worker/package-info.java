/** A process that judges a server's jobs, with nothing but a token and a cache. */
@NullMarked
package gavel.internal.server.worker;

import org.jspecify.annotations.NullMarked;

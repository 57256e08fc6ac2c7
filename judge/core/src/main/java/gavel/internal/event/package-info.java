/** What the core tells its caller while it works. The core never prints. */
@NullMarked
package gavel.internal.event;

import org.jspecify.annotations.NullMarked;

/** What the core tells its caller while it works. The core never prints. */
@NullMarked
package gavel.internal.base.event;

import org.jspecify.annotations.NullMarked;

/** A prepared problem as files that are named by their hashes, so that another machine can judge it. */
@NullMarked
package gavel.internal.server.pack;

import org.jspecify.annotations.NullMarked;

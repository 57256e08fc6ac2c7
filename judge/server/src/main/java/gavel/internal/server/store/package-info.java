/** All that the server keeps, in one SQLite file. */
@NullMarked
package gavel.internal.server.store;

import org.jspecify.annotations.NullMarked;

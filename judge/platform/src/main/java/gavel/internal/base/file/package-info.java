/** The user's own files, as opposed to the cache's. */
@NullMarked
package gavel.internal.base.file;

import org.jspecify.annotations.NullMarked;

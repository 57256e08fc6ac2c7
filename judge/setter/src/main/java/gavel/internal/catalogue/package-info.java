/** Finds a problem, however it is stored. */
@NullMarked
package gavel.internal.catalogue;

import org.jspecify.annotations.NullMarked;

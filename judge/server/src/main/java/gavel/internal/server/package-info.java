/** Puts the online judge together. */
@NullMarked
package gavel.internal.server;

import org.jspecify.annotations.NullMarked;

/** Checks a problem before students meet it. */
@NullMarked
package gavel.internal.verify;

import org.jspecify.annotations.NullMarked;

/** Checks a problem before students meet it. */
@NullMarked
package gavel.internal.author.verify;

import org.jspecify.annotations.NullMarked;

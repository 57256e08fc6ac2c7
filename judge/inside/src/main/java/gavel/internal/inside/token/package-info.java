/** Tokens and numbers in output files, for the judge's checkers and for a problem's own. */
@NullMarked
package gavel.internal.inside.token;

import org.jspecify.annotations.NullMarked;

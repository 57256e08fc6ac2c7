/** Turns a problem's statement into HTML that is safe to show, with its mathematics as MathML. */
@NullMarked
package gavel.internal.server.statement;

import org.jspecify.annotations.NullMarked;

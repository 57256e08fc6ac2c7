/** A statement's text and pictures, as the server, {@code verify} and {@code export} all read them. */
@NullMarked
package gavel.internal.problem.statement;

import org.jspecify.annotations.NullMarked;

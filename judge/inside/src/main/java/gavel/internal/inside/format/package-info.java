/** Runs a problem's input format in both directions: over a file to validate it, and over choices to write one. */
@NullMarked
package gavel.internal.inside.format;

import org.jspecify.annotations.NullMarked;

/** What setters and administrators run: named checks of a problem or of the machine, and export. */
@NullMarked
package gavel.internal.author;

import org.jspecify.annotations.NullMarked;

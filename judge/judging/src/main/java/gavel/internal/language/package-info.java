/** The languages as data: their definitions, and their lexers. */
@NullMarked
package gavel.internal.language;

import org.jspecify.annotations.NullMarked;

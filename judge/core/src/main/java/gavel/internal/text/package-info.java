/** Text as people save it, and as they want to read it. */
@NullMarked
package gavel.internal.text;

import org.jspecify.annotations.NullMarked;

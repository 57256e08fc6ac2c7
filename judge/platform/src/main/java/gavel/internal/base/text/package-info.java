/** Text as people save it, and as they want to read it. */
@NullMarked
package gavel.internal.base.text;

import org.jspecify.annotations.NullMarked;

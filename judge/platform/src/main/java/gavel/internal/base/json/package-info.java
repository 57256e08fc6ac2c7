/** The one way to write and to read JSON. */
@NullMarked
package gavel.internal.base.json;

import org.jspecify.annotations.NullMarked;

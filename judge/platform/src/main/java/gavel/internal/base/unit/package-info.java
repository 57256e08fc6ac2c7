/** Sizes and times, as people write and read them. */
@NullMarked
package gavel.internal.base.unit;

import org.jspecify.annotations.NullMarked;

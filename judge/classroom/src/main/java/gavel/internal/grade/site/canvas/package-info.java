/** Canvas's downloads and gradebooks. */
@NullMarked
package gavel.internal.grade.site.canvas;

import org.jspecify.annotations.NullMarked;

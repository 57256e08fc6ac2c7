/** Brightspace's downloads and gradebooks. */
@NullMarked
package gavel.internal.grade.site.brightspace;

import org.jspecify.annotations.NullMarked;

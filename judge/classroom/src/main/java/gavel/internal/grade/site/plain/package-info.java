/** A download that comes from no course site. */
@NullMarked
package gavel.internal.grade.site.plain;

import org.jspecify.annotations.NullMarked;

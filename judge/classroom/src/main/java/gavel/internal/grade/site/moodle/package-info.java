/** Moodle's downloads and gradebooks. */
@NullMarked
package gavel.internal.grade.site.moodle;

import org.jspecify.annotations.NullMarked;

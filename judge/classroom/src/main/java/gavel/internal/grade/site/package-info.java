/** What Gavel asks of a course site. Each site answers in a package of its own below this one. */
@NullMarked
package gavel.internal.grade.site;

import org.jspecify.annotations.NullMarked;

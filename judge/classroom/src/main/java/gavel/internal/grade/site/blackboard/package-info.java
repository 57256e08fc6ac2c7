/** Blackboard's downloads and gradebooks. */
@NullMarked
package gavel.internal.grade.site.blackboard;

import org.jspecify.annotations.NullMarked;

/** A gradebook as it is read: its header, its students, and which row is whose. */
@NullMarked
package gavel.internal.grade.table;

import org.jspecify.annotations.NullMarked;

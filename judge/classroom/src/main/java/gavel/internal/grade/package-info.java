/** Grades a class: judges each student's work, keeps the results, and writes what the teacher needs. */
@NullMarked
package gavel.internal.grade;

import org.jspecify.annotations.NullMarked;

/** The rules of a course: who may see and do what, and when. Pages and the API both go through it. */
@NullMarked
package gavel.internal.server.course;

import org.jspecify.annotations.NullMarked;

/** Reads a class's submissions as a course site packs them, and finds whose each file is. */
@NullMarked
package gavel.internal.grade.download;

import org.jspecify.annotations.NullMarked;

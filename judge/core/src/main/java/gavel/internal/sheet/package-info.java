/** Spreadsheets as people and course sites save them. */
@NullMarked
package gavel.internal.sheet;

import org.jspecify.annotations.NullMarked;

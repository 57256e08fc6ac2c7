/** Spreadsheets as people and course sites save them. */
@NullMarked
package gavel.internal.base.sheet;

import org.jspecify.annotations.NullMarked;

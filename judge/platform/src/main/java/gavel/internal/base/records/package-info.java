/** A step of the build, which makes records quick to start. */
@NullMarked
package gavel.internal.base.records;

import org.jspecify.annotations.NullMarked;

/** Lists folders, zips and tars in one way: the same names, the same litter left out, and no link followed. */
@NullMarked
package gavel.internal.submission.archive;

import org.jspecify.annotations.NullMarked;

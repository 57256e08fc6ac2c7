/** Takes in what was handed in: a file, a folder or an archive. All of it stays in memory, within stated limits. */
@NullMarked
package gavel.internal.submission;

import org.jspecify.annotations.NullMarked;

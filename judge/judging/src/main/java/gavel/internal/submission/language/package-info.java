/** The languages that Gavel knows, which are data, and the toolchains that this machine has for them. */
@NullMarked
package gavel.internal.submission.language;

import org.jspecify.annotations.NullMarked;

/** Tries this machine with programs of known behaviour. */
@NullMarked
package gavel.internal.author.doctor;

import org.jspecify.annotations.NullMarked;

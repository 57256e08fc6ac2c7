/** Tries this machine with programs of known behaviour. */
@NullMarked
package gavel.internal.doctor;

import org.jspecify.annotations.NullMarked;

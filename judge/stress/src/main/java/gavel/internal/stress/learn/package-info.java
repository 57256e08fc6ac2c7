/** Learns an input format from examples, and writes it as a class of the kit. */
@NullMarked
package gavel.internal.stress.learn;

import org.jspecify.annotations.NullMarked;

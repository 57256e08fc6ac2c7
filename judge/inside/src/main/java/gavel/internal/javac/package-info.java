/** The Java compiler as a resident program. Sources and classes pass through its pipes and never touch a disk. */
@NullMarked
package gavel.internal.javac;

import org.jspecify.annotations.NullMarked;

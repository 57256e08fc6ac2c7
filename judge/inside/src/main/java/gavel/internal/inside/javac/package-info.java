/** The Java compiler as a resident program. Sources and classes pass through its pipes and never touch a disk. */
@NullMarked
package gavel.internal.inside.javac;

import org.jspecify.annotations.NullMarked;

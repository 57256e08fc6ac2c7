/** The Java compiler as a long-running program. Sources and classes pass through its pipes and never touch a disk. */
@NullMarked
package gavel.internal.inside.javac;

import org.jspecify.annotations.NullMarked;

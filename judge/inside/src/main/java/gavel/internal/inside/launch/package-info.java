/** Starts a Java program's main method inside the sandbox. */
@NullMarked
package gavel.internal.inside.launch;

import org.jspecify.annotations.NullMarked;

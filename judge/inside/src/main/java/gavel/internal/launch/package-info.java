/** Starts a Java program's main method inside the sandbox. */
@NullMarked
package gavel.internal.launch;

import org.jspecify.annotations.NullMarked;

/** Runs a program's tests in a JVM that is kept. */
@NullMarked
package gavel.internal.languages.jvm.warm;

import org.jspecify.annotations.NullMarked;

/** Makes a jar of a Java submission, and finds its main classes. */
@NullMarked
package gavel.internal.languages.jvm.compile;

import org.jspecify.annotations.NullMarked;

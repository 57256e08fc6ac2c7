/** Java, and the languages that compile to a jar. */
@NullMarked
package gavel.internal.languages.jvm;

import org.jspecify.annotations.NullMarked;

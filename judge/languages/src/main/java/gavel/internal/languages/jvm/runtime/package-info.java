/** The JDKs, the command line of each JVM in the sandbox, and a built program. */
@NullMarked
package gavel.internal.languages.jvm.runtime;

import org.jspecify.annotations.NullMarked;

/** Does once what programs in the sandbox commonly do, so that the JVM can archive the classes that this loads. */
@NullMarked
package gavel.internal.inside.rehearsal;

import org.jspecify.annotations.NullMarked;

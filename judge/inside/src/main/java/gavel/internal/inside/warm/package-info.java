/** The warm JVM that runs one program on test after test, and its stand-ins for the parts of the JDK that would outlast a test. */
@NullMarked
package gavel.internal.inside.warm;

import org.jspecify.annotations.NullMarked;

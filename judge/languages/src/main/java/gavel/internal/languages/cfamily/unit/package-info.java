/** The test frameworks of C and C++: GoogleTest, Catch2 and Unity. */
@NullMarked
package gavel.internal.languages.cfamily.unit;

import org.jspecify.annotations.NullMarked;

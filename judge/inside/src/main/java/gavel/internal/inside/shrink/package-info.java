/** Finds small failing inputs from a format: draws inputs that are likely to fail, and simplifies one that does. */
@NullMarked
package gavel.internal.inside.shrink;

import org.jspecify.annotations.NullMarked;

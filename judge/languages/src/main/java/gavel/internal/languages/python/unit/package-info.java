/** Python's test frameworks: unittest, pytest and doctest. */
@NullMarked
package gavel.internal.languages.python.unit;

import org.jspecify.annotations.NullMarked;

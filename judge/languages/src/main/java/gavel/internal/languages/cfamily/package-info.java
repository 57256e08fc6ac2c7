/** C and C++: headers, linking, warnings and sanitizers. */
@NullMarked
package gavel.internal.languages.cfamily;

import org.jspecify.annotations.NullMarked;

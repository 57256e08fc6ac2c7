/** Python: imports, packages and tracebacks. */
@NullMarked
package gavel.internal.languages.python;

import org.jspecify.annotations.NullMarked;

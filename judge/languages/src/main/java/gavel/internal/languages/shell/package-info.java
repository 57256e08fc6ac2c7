/** A teacher's own commands as tests. */
@NullMarked
package gavel.internal.languages.shell;

import org.jspecify.annotations.NullMarked;

/** Languages that a compile command and a run command describe, and what other families share with them. */
@NullMarked
package gavel.internal.languages.command;

import org.jspecify.annotations.NullMarked;

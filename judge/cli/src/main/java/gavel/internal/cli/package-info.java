/** The {@code gavel} command. It is only a client of the core: it reads options, and renders events and results. */
@NullMarked
package gavel.internal.cli;

import org.jspecify.annotations.NullMarked;

/** The pages: their routes, and what their templates are given. */
@NullMarked
package gavel.internal.server.page;

import org.jspecify.annotations.NullMarked;

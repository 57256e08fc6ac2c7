/** The pages: their routes, and what their templates are given. */
@NullMarked
package gavel.internal.page;

import org.jspecify.annotations.NullMarked;

/** The JSON routes that openapi.yaml describes. Fields may be added, but never renamed or removed. */
@NullMarked
package gavel.internal.server.api;

import org.jspecify.annotations.NullMarked;

/** The work behind each command and each call of the library. Both only turn their options into requests, and show what comes back. */
@NullMarked
package gavel.internal.service;

import org.jspecify.annotations.NullMarked;

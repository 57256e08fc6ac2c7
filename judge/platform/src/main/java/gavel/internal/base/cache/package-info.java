/** Compiled programs and generated data, stored under the hash of all that they were made from. */
@NullMarked
package gavel.internal.base.cache;

import org.jspecify.annotations.NullMarked;

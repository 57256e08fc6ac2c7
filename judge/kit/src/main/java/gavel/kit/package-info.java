/**
 * What a problem's own Java programs are written against: a {@link gavel.kit.Format}, a {@link gavel.kit.Checker} and
 * generators that use {@link gavel.kit.Rng}. Gavel puts the kit on their class path.
 */
@NullMarked
package gavel.kit;

import org.jspecify.annotations.NullMarked;

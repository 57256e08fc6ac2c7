/** The list of the language families and test frameworks that come with Gavel. */
@NullMarked
package gavel.internal.languages;

import org.jspecify.annotations.NullMarked;

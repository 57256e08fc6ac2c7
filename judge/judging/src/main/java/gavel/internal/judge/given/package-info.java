/** What a problem gives a submission: drivers, libraries, data, and the rules on languages. */
@NullMarked
package gavel.internal.judge.given;

import org.jspecify.annotations.NullMarked;

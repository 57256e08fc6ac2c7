/** What a student may see of a result. All that reaches a student passes through here. */
@NullMarked
package gavel.internal.judge.feedback;

import org.jspecify.annotations.NullMarked;

/** The pool of threads on which tests and students are judged in parallel. */
@NullMarked
package gavel.internal.base.thread;

import org.jspecify.annotations.NullMarked;

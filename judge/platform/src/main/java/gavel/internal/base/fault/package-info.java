/** The ways in which work ends without a verdict. None of them is ever charged to a submission. */
@NullMarked
package gavel.internal.base.fault;

import org.jspecify.annotations.NullMarked;

/** Makes a problem's tests: generated, validated and answered on first use, and from then on taken from the cache. */
@NullMarked
package gavel.internal.judge.data;

import org.jspecify.annotations.NullMarked;

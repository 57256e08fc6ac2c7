/** Whole commands beside their baselines, and JMH benchmarks of the inner loops. {@code scripts/bench} runs them. */
@NullMarked
package gavel.internal.bench;

import org.jspecify.annotations.NullMarked;

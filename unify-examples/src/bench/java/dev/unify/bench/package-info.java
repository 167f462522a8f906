/** Benchmarks beside other unifiers. {@link dev.unify.bench.Report} runs them all. */
@NullMarked
package dev.unify.bench;

import org.jspecify.annotations.NullMarked;

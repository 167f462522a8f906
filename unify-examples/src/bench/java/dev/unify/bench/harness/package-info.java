/** Measures a workload, warm or in its first run, and prints the tables. */
@NullMarked
package dev.unify.bench.harness;

import org.jspecify.annotations.NullMarked;

/** One Hindley-Milner checker over several back ends: {@code Solver}, and hand-written unifiers. */
@NullMarked
package dev.unify.bench.workloads.checker;

import org.jspecify.annotations.NullMarked;

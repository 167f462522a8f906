/** One Hindley-Milner checker over two back ends: {@code Solver}, and a hand-written unifier. */
@NullMarked
package dev.unify.bench.workloads.checker;

import org.jspecify.annotations.NullMarked;

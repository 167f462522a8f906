/** Other people's unifiers and compilers, on the same work. */
@NullMarked
package dev.unify.bench.peers;

import org.jspecify.annotations.NullMarked;

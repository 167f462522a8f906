/** Property tests over a user's own operators, with {@code dev.unify.testing}. */
@NullMarked
package dev.unify.examples.laws;

import org.jspecify.annotations.NullMarked;

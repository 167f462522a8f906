/**
 * The requests and observations that a binding or a failure rests on, and the scope in which each
 * request was made. Causes are only written here, in constant time and space for each step. They
 * are read when a caller asks for a conflict.
 *
 * <p>Invariant: whatever looks through a binding joins it to its cause. Too much costs a longer
 * replay; too little gives a conflict that has a solution.
 */
@NullMarked
package dev.unify.internal.incremental.cause;

import org.jspecify.annotations.NullMarked;

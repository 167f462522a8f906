/**
 * Ready theories for a {@link dev.unify.Solver}: start at {@link dev.unify.theory.Theories} and
 * {@link dev.unify.theory.Classes}.
 */
@NullMarked
package dev.unify.theory;

import org.jspecify.annotations.NullMarked;

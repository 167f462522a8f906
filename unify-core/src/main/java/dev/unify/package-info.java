/**
 * First-order unification over your own operators.
 *
 * <ul>
 *   <li>To solve a list of equations at once, call {@link dev.unify.Unifier}.
 *   <li>To write a type checker, use a {@link dev.unify.Solver}. It solves equations as they come,
 *       and adds {@code let}-polymorphism, undo and theories.
 *   <li>To build the terms for either, use a {@link dev.unify.Signature}, or convert your own trees
 *       with a {@link dev.unify.adapt.Bridge}.
 *   <li>To report an error, read its {@link dev.unify.Failure}.
 * </ul>
 *
 * <p>For brevity, many examples read their terms with {@link dev.unify.syntax.TermParser}. There, a
 * name that starts with a capital is a variable.
 */
@NullMarked
package dev.unify;

import org.jspecify.annotations.NullMarked;

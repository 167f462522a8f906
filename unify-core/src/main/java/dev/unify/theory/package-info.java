/**
 * Ready theories, which teach a {@link dev.unify.Solver} more than plain equality. {@link
 * dev.unify.theory.Theories} has aliases, records, overloading, recursive types and an error type.
 * {@link dev.unify.theory.Classes} has type classes. The other classes are what those theories give
 * back: evidence, and the reasons of their failures.
 */
@NullMarked
package dev.unify.theory;

import org.jspecify.annotations.NullMarked;

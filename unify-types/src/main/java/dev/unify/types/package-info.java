/**
 * Type inference for a small ML. Read a program with {@link dev.unify.types.ExprParser}, infer with
 * {@link dev.unify.types.AlgorithmW}, and print with {@link dev.unify.types.Types}.
 */
@NullMarked
package dev.unify.types;

import org.jspecify.annotations.NullMarked;

package dev.unify.internal.incremental;

import dev.unify.Failure;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Descent;
import org.jspecify.annotations.Nullable;

/**
 * The pair at which an equation failed.
 *
 * @param at the way from the equation's root to the pair, or null at the root
 * @param via what was followed on that way
 * @param lastSound the newest binding that may be substituted in to show the pair
 * @param escaping for an escape, the rigid variable
 */
public record Mismatch<O>(
    Failure.Kind kind,
    @Nullable Descent<O> at,
    Term<O> left,
    Term<O> right,
    @Nullable Object via,
    @Nullable Binding<O> lastSound,
    @Nullable Var<O> escaping) {}

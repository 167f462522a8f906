package dev.unify.internal.incremental;

import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.Descent;
import org.jspecify.annotations.Nullable;

/**
 * The pair at which an equation failed.
 *
 * @param at the way from the equation's root to the first detour or else the pair; null at the root
 * @param cause what was followed on the way to the pair
 * @param lastSound how many bindings may be substituted in to show the pair
 * @param escaping for an escape, the rigid variable
 * @param detours the pairs on that way that a theory expanded or replaced
 * @param reason the message, if a callback or a theory gave one
 * @param inConstraint whether the pair comes from a constraint, and is no part of the equation
 */
public record Mismatch<O>(
    Failure.Kind kind,
    @Nullable Descent<O> at,
    Term<O> left,
    Term<O> right,
    @Nullable Cause<O> cause,
    int lastSound,
    @Nullable Var<O> escaping,
    Chain<Equation<O>> detours,
    @Nullable Reason<O> reason,
    boolean inConstraint) {
  Mismatch(
      Failure.Kind kind,
      @Nullable Descent<O> at,
      Term<O> left,
      Term<O> right,
      @Nullable Cause<O> cause,
      int lastSound,
      @Nullable Var<O> escaping) {
    this(kind, at, left, right, cause, lastSound, escaping, Chain.empty(), null, false);
  }

  Mismatch<O> with(Chain<Equation<O>> way, @Nullable Reason<O> why) {
    return new Mismatch<>(
        kind, at, left, right, cause, lastSound, escaping, way, why, inConstraint);
  }

  Mismatch<O> fromConstraint(Request<O> source) {
    return new Mismatch<>(
        kind,
        null,
        left,
        right,
        Cause.join(cause, source),
        lastSound,
        escaping,
        Chain.empty(),
        reason,
        true);
  }
}

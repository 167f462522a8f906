package dev.unify.internal.incremental;

import dev.unify.Term;

/** What a {@code Scheme} holds. The body is the template's last node, unless that is empty. */
public record Quantified<O>(Term<O> body, Template<O> template) {
  public static <O> Quantified<O> monomorphic(Term<O> body) {
    return new Quantified<>(body, Template.empty());
  }
}

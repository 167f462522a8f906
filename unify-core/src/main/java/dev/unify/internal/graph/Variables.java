package dev.unify.internal.graph;

import dev.unify.Term;
import dev.unify.Var;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** Finds the variables of several terms, walking what they share once. */
public final class Variables {
  private Variables() {}

  /** In order of first appearance. */
  public static <O> Set<Var<O>> in(Iterable<? extends Term<O>> terms) {
    Set<Var<O>> found = new LinkedHashSet<>();
    Rewrite<O> walk =
        new Rewrite<>() {
          @Override
          protected Term<O> view(Var<O> variable) {
            found.add(variable);
            return variable;
          }
        };
    for (Term<O> term : terms) {
      walk.run(term);
    }
    return Collections.unmodifiableSet(found);
  }
}

package dev.unify.internal.incremental.scheme;

import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Equality;
import dev.unify.internal.graph.Rewrite;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells whether two schemes are equal up to the names of their own variables. */
public final class Variants {
  private Variants() {}

  public static <O> boolean test(Quantified<O> one, Quantified<O> other) {
    List<Var<O>> names = new ArrayList<>();
    return one.constraints().size() == other.constraints().size()
        && new Equality()
            .<Term<O>>pairwise()
            .equivalent(renamed(one, names), renamed(other, names));
  }

  /**
   * The body, the constraints, and each cycle's variable and term as they are reached. The scheme's
   * own variables take the names in order of appearance, and the list grows if it must.
   */
  private static <O> List<Term<O>> renamed(Quantified<O> scheme, List<Var<O>> names) {
    List<Term<O>> terms = Quantified.terms(scheme.body(), scheme.constraints(), Map.of());
    Set<Var<O>> own = new HashSet<>(scheme.template().variables());
    Map<Var<O>, Var<O>> images = new HashMap<>();
    Rewrite<O> rename =
        new Rewrite<>() {
          @Override
          protected Term<O> leaf(Term<O> term) {
            if (term instanceof Var<O> variable && own.remove(variable)) {
              if (names.size() == images.size()) {
                names.add(Var.fresh());
              }
              images.put(variable, names.get(images.size()));
              Term<O> cycle = scheme.cycles().get(variable);
              terms.addAll(cycle == null ? List.of() : List.of(variable, cycle));
            }
            Term<O> image = term instanceof Var<O> ? images.get(term) : null;
            return image == null ? term : image;
          }
        };
    for (int i = 0; i < terms.size(); i++) {
      terms.set(i, rename.run(terms.get(i)));
    }
    return terms;
  }
}

package dev.unify.internal.incremental;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Variables;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What a {@code Scheme} holds. The body is the template's last node, unless that is empty. */
public record Quantified<O>(Term<O> body, Template<O> template) {
  public static <O> Quantified<O> monomorphic(Term<O> body) {
    return new Quantified<>(body, Template.empty());
  }

  public static <O> Quantified<O> of(Set<Var<O>> chosen, Term<O> body) {
    Template.Builder<O> builder =
        new Template.Builder<>() {
          @Override
          protected boolean quantifies(Var<O> variable) {
            return chosen.contains(variable);
          }
        };
    return new Quantified<>(builder.run(body), builder.build());
  }

  public Set<Var<O>> freeVariables() {
    return ImmutableSet.copyOf(
        Sets.difference(body.variables(), ImmutableSet.copyOf(template.variables())));
  }

  /** A quantified variable that would capture one in a replacement is renamed. */
  public Quantified<O> withFreeReplaced(UnaryOperator<Term<O>> replacement) {
    Map<Var<O>, Term<O>> images = new LinkedHashMap<>();
    freeVariables().forEach(variable -> images.put(variable, replacement.apply(variable)));
    Set<Var<O>> broughtIn = Variables.in(images.values());
    Set<Var<O>> chosen = new HashSet<>();
    for (Var<O> variable : template.variables()) {
      Var<O> renamed = broughtIn.contains(variable) ? Var.fresh(variable.name()) : variable;
      images.put(variable, renamed);
      chosen.add(renamed);
    }
    return of(chosen, Substitution.of(images).apply(body));
  }
}

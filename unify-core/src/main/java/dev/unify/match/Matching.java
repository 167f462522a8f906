package dev.unify.match;

import com.google.common.collect.Sets;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Relations between two terms other than unification. Rigid variables count as constants in all of
 * them. Every method is pure and keeps sharing.
 */
public final class Matching {
  private Matching() {}

  /**
   * Finds the substitution that turns the pattern into the subject. The subject's variables are
   * held constant even where the pattern has them too, so {@code g(X)} matches {@code g(f(X))}, and
   * the result need not be idempotent. Near-linear in the distinct nodes.
   */
  public static <O> Optional<Substitution<O>> match(Term<O> pattern, Term<O> subject) {
    // Each variable's first occurrence decides its term. One comparison then checks all the rest.
    Map<Var<O>, Term<O>> bindings = new LinkedHashMap<>();
    Set<Term<O>> entered = Sets.newIdentityHashSet();
    Deque<Equation<O>> pending = new ArrayDeque<>(List.of(Equation.of(pattern, subject)));
    while (!pending.isEmpty()) {
      Equation<O> pair = pending.pop();
      if (pair.left() instanceof Var<O> variable && !variable.isRigid()) {
        bindings.putIfAbsent(variable, pair.right());
      } else if (pair.left() instanceof App<O> app && !app.isGround() && entered.add(app)) {
        if (!(pair.right() instanceof App<O> other) || other.arity() != app.arity()) {
          return Optional.empty();
        }
        for (int i = app.arity() - 1; i >= 0; i--) {
          pending.push(Equation.of(app.arg(i), other.arg(i)));
        }
      }
    }
    return Optional.of(Substitution.of(bindings)).filter(s -> s.apply(pattern).equals(subject));
  }

  /**
   * Returns whether a one-to-one renaming of variables turns one term into the other. Near-linear
   * in the distinct nodes.
   */
  public static <O> boolean isVariant(Term<O> a, Term<O> b) {
    return match(a, b).isPresent() && match(b, a).isPresent();
  }

  /**
   * Finds the least general generalization. The cost is linear in the distinct nodes of the two
   * terms and of the result. The result has one node for each distinct pair of parts that meet, so
   * two terms that are shared in different patterns can give a quadratic one.
   */
  public static <O> Generalization<O> generalize(Term<O> a, Term<O> b) {
    return new AntiUnifier<O>().generalize(a, b);
  }

  /**
   * Returns a variant with fresh variables, which keep their names. Linear in the distinct nodes.
   */
  public static <O> Term<O> renameApart(Term<O> term) {
    Map<Var<O>, Term<O>> renaming = new LinkedHashMap<>();
    for (Var<O> variable : term.variables()) {
      if (!variable.isRigid()) {
        renaming.put(variable, Var.labelled(variable));
      }
    }
    return Substitution.of(renaming).apply(term);
  }
}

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
 * Compares two terms in ways other than unification: whether one is an instance of the other,
 * whether they differ only in names, and what they have in common. Use it for rewrite rules, for
 * patterns, and in tests.
 *
 * <pre>{@code
 * Term<String> pattern = TermParser.term("list(X)"), type = TermParser.term("list(int)");
 * System.out.println(Matching.match(pattern, type)); // prints Optional[{X = int}]
 * System.out.println(Matching.match(type, pattern)); // prints Optional.empty
 * }</pre>
 *
 * <p>A rigid variable counts as a constant in every method. The methods know no solver and no
 * theory, so resolve your terms first. They are pure, and keep shared parts shared.
 */
public final class Matching {
  private Matching() {}

  /**
   * Finds the substitution that turns the pattern into the subject, if there is one. Unlike
   * unification, this binds only the pattern's variables.
   *
   * <p>The subject's variables are held constant, even where the pattern has them too. So {@code
   * g(X)} matches {@code g(f(X))}, with the result {@code {X = f(X)}}, which is not idempotent. The
   * call is near-linear in the distinct nodes.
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
   * Returns whether the two terms differ only in the names of their variables. {@code f(X, Y)} is a
   * variant of {@code f(Y, Z)}, but not of {@code f(Z, Z)}. The call is near-linear in the distinct
   * nodes.
   */
  public static <O> boolean isVariant(Term<O> a, Term<O> b) {
    return match(a, b).isPresent() && match(b, a).isPresent();
  }

  /**
   * Finds the most specific term of which both are instances. This is also called anti-unification,
   * or the least general generalization. For {@code f(a, a)} and {@code f(b, b)}, it is {@code f(X,
   * X)}.
   *
   * <p>The cost is linear in the distinct nodes of the two terms and of the result. The result has
   * one node for each distinct pair of parts that meet. So it can be quadratic in size, if the two
   * terms share their parts in different ways.
   */
  public static <O> Generalization<O> generalize(Term<O> a, Term<O> b) {
    return new AntiUnifier<O>().generalize(a, b);
  }

  /**
   * Returns a copy of the term with new variables, as you need before each use of a rule or a
   * clause. The new variables are printed with the old names, but equal no other variable. The call
   * is linear in the distinct nodes.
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

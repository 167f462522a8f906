package dev.unify.theory;

import dev.unify.App;
import dev.unify.Signature;
import dev.unify.Term;
import dev.unify.Theory.Context;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The usual instance, such as {@code eq(A), eq(B) => eq(pair(A, B))}: its head is one operator over
 * distinct variables, and each premise is a class on one of them. Every goal with that operator
 * matches it, so its premises follow from the goal's arguments without a search.
 */
final class PlainInstance<O> {
  private final Signature<O> signature = Signature.variadic();
  final int arity;

  // For each premise, its class and the place of its argument.
  private final List<O> classes = new ArrayList<>(0);
  private final List<Integer> places = new ArrayList<>(0);

  private PlainInstance(int arity) {
    this.arity = arity;
  }

  /** Null unless the rule is of this kind. The type is the one argument of its head. */
  static <O> @Nullable PlainInstance<O> of(InstanceRule<O> rule, App<O> type) {
    List<Term<O>> variables = type.args();

    PlainInstance<O> plain = new PlainInstance<>(type.arity());
    for (Term<O> premise : rule.premises) {
      if (!(premise instanceof App<O> app) || app.arity() != 1 || !variables.contains(app.arg(0))) {
        return null;
      }
      plain.classes.add(app.op());
      plain.places.add(variables.indexOf(app.arg(0)));
    }
    return isOverDistinctVariables(type) ? plain : null;
  }

  /** Whether its arguments are distinct flexible variables. */
  static <O> boolean isOverDistinctVariables(App<O> app) {
    Set<Var<O>> met = new HashSet<>();
    for (int i = 0; i < app.arity(); i++) {
      if (!(app.arg(i) instanceof Var<O> x) || x.isRigid() || !met.add(x)) {
        return false;
      }
    }
    return true;
  }

  void requirePremises(App<O> type, Context<O> context) {
    for (int i = 0; i < classes.size(); i++) {
      context.require(signature.app(classes.get(i), type.arg(places.get(i))));
    }
  }
}

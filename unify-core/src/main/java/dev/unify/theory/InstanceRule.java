package dev.unify.theory;

import dev.unify.App;
import dev.unify.Signature;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.match.Matching;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One instance. Its variables are its own, so no solver has bound them. */
final class InstanceRule<O> {
  final Pattern<O> head;
  final List<Term<O>> premises;

  /** The flexible variables of the premises. */
  final List<Var<O>> premiseVariables;

  InstanceRule(Term<O> writtenHead, List<? extends Term<O>> writtenPremises) {
    if (!(writtenHead instanceof App<O> app)) {
      throw new IllegalArgumentException(
          "the head of an instance cannot be the variable " + writtenHead);
    }
    Signature<O> signature = Signature.variadic();
    App<O> all =
        (App<O>)
            Matching.renameApart(
                signature.app(app.op(), app, signature.app(app.op(), writtenPremises)));
    this.head = new Pattern<>((App<O>) all.arg(0));
    this.premises = List.copyOf(((App<O>) all.arg(1)).args());
    List<Var<O>> variables = new ArrayList<>();
    for (Var<O> variable : all.arg(1).variables()) {
      if (!variable.isRigid()) {
        variables.add(variable);
      }
    }
    this.premiseVariables = variables;
  }

  /** Whether the terms that the head matched are all that the premises need. */
  boolean isDeterminedBy(Map<Var<O>, Term<O>> values) {
    return values.keySet().containsAll(premiseVariables);
  }

  /** The values must have a term for each of the {@link #premiseVariables}. */
  List<Term<O>> premisesFor(Map<Var<O>, Term<O>> values) {
    if (premiseVariables.isEmpty()) {
      return premises;
    }
    Substitution<O> substitution = Substitution.of(values);
    List<Term<O>> instantiated = new ArrayList<>(premises.size());
    for (Term<O> premise : premises) {
      instantiated.add(substitution.apply(premise));
    }
    return instantiated;
  }
}

package dev.unify.theory;

import static com.google.common.base.Preconditions.checkArgument;

import dev.unify.App;
import dev.unify.Signature;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.match.Matching;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One instance. Its variables are its own, so no solver has bound them. */
final class InstanceRule<O> {
  final Pattern<O> head;
  final List<Term<O>> premises;
  final @Nullable Object origin;
  private final Term<O> writtenHead;

  /** The flexible variables of the premises. */
  private final List<Var<O>> premiseVariables;

  /** Those of them that the head has too. */
  private final List<Var<O>> shared;

  InstanceRule(
      Term<O> writtenHead, List<? extends Term<O>> writtenPremises, @Nullable Object origin) {
    this.origin = origin;
    this.writtenHead = writtenHead;
    checkArgument(
        writtenHead instanceof App<O>,
        "the head of an instance cannot be the variable %s",
        writtenHead);
    O op = ((App<O>) writtenHead).op();
    Signature<O> signature = Signature.variadic();
    App<O> written = signature.app(op, writtenHead, signature.app(op, writtenPremises));
    App<O> all = (App<O>) Matching.renameApart(written);
    this.head = new Pattern<>((App<O>) all.arg(0));
    this.premises = List.copyOf(((App<O>) all.arg(1)).args());
    this.premiseVariables = new ArrayList<>();
    for (Var<O> variable : all.arg(1).variables()) {
      if (!variable.isRigid()) {
        premiseVariables.add(variable);
      }
    }
    this.shared = new ArrayList<>(premiseVariables);
    shared.retainAll(head.term.variables());
  }

  O op() {
    return head.term.op();
  }

  /** The head as the caller wrote it, and its origin. */
  @Override
  public String toString() {
    return writtenHead + (origin == null ? "" : " (" + origin + ")");
  }

  /** The premises at a match, with a new variable for each that only they have. */
  List<Term<O>> premisesFor(Map<Var<O>, Term<O>> matched, Supplier<Var<O>> fresh) {
    if (premiseVariables.isEmpty()) {
      return premises;
    }
    boolean isWhole = matched.keySet().containsAll(premiseVariables);
    Map<Var<O>, Term<O>> values = isWhole ? matched : new HashMap<>(matched);
    if (!isWhole) {
      premiseVariables.forEach(variable -> values.computeIfAbsent(variable, x -> fresh.get()));
    }
    Substitution<O> substitution = Substitution.of(values);
    List<Term<O>> instantiated = new ArrayList<>(premises.size());
    premises.forEach(premise -> instantiated.add(substitution.apply(premise)));
    return instantiated;
  }

  /** Whether a match gave a term for each variable that the premises share with the head. */
  boolean isDeterminedBy(Map<Var<O>, Term<O>> values) {
    return values.keySet().containsAll(shared);
  }
}

package dev.unify.theory;

import dev.unify.App;
import dev.unify.Signature;
import dev.unify.Term;
import dev.unify.Theory.Context;
import dev.unify.Var;
import dev.unify.match.TermIndex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The instances of one class, as one solver's theories see them. It leaves out only those that
 * differ from a goal in a free operator.
 */
final class InstanceIndex<O> {
  /** How much of a head or a goal is read. */
  private static final int MOST_NODES_READ = 16;

  /** Trying this many heads costs less than a query. */
  private static final int MOST_SCANNED = 8;

  private final Signature<O> signature = Signature.variadic();
  private final List<InstanceRule<O>> rules;
  private final @Nullable TermIndex<O, InstanceRule<O>> index;

  /** The arity of every head, if each needs an operator somewhere. Else -1. */
  private final int waitingArity;

  InstanceIndex(List<InstanceRule<O>> rules, Context<O> context) {
    this.rules = rules;
    this.index = rules.size() <= MOST_SCANNED ? null : new TermIndex<>();
    int arity = rules.isEmpty() ? -1 : rules.get(0).head.term.arity();
    for (InstanceRule<O> rule : rules) {
      App<O> head = rule.head.term;
      boolean needsOperator = false;
      for (int i = 0; i < head.arity(); i++) {
        needsOperator |= context.head(head.arg(i)) instanceof App<O>;
      }
      arity = needsOperator && head.arity() == arity ? arity : -1;
      if (index != null) {
        index.put(top(head, context, new int[] {MOST_NODES_READ}), rule);
      }
    }
    this.waitingArity = arity;
  }

  /**
   * Whether a goal on distinct variables can match no head yet, and could match some. It is the
   * usual constraint, and needs no search.
   */
  boolean waitsOnVariables(App<O> goal) {
    return goal.arity() == waitingArity;
  }

  /** Those that could match the goal, whatever its variables stand for, rigid ones too. */
  List<InstanceRule<O>> candidates(App<O> goal, Context<O> context) {
    return index == null ? rules : index.unifiable(top(goal, context, new int[] {MOST_NODES_READ}));
  }

  /** The free operators at the top of the application, with new variables for the rest. */
  private Term<O> top(App<O> app, Context<O> context, int[] budget) {
    if (app.arity() > budget[0]) {
      return Var.fresh();
    }
    budget[0] -= app.arity();
    List<Term<O>> args = new ArrayList<>(app.arity());
    for (int i = 0; i < app.arity(); i++) {
      args.add(
          context.head(app.arg(i)) instanceof App<O> part && context.isFree(part)
              ? top(part, context, budget)
              : Var.fresh());
    }
    return signature.app(app.op(), args);
  }
}

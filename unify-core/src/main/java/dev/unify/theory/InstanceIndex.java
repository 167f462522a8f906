package dev.unify.theory;

import dev.unify.App;
import dev.unify.Signature;
import dev.unify.Term;
import dev.unify.Theory;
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

  /** Whether a goal on one unbound variable can match no head yet, and could match some. */
  final boolean waitsOnAVariable;

  InstanceIndex(List<InstanceRule<O>> rules, Theory.Context<O> context) {
    this.rules = rules;
    this.index = rules.size() <= MOST_SCANNED ? null : new TermIndex<>();
    boolean waits = !rules.isEmpty();
    for (InstanceRule<O> rule : rules) {
      App<O> head = rule.head.term;
      waits &= head.arity() == 1 && context.head(head.arg(0)) instanceof App<O>;
      if (index != null) {
        index.put(top(head, context, new int[] {MOST_NODES_READ}), rule);
      }
    }
    this.waitsOnAVariable = waits;
  }

  /** Those that could match the goal, whatever its variables stand for, rigid ones too. */
  List<InstanceRule<O>> candidates(App<O> goal, Theory.Context<O> context) {
    return index == null ? rules : index.unifiable(top(goal, context, new int[] {MOST_NODES_READ}));
  }

  /** The free operators at the top of the application, with new variables for the rest. */
  private Term<O> top(App<O> app, Theory.Context<O> context, int[] budget) {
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

package dev.unify.bench.peers;

import alice.tuprolog.Struct;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.bench.workloads.Equations;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** tuProlog's unifier, with its occurs check. */
public final class TuProlog extends Equations {
  public TuProlog(List<String> source) {
    super(source);
  }

  /** A term that is in many pairs is copied once, so that the peer's data is as compact as ours. */
  @Override
  protected IntPredicate prepare(List<List<Equation<Object>>> problems) {
    Map<Var<Object>, alice.tuprolog.Term> variables = new HashMap<>();
    IdentityHashMap<Term<Object>, alice.tuprolog.Term> copies = new IdentityHashMap<>();
    return onPairs(
        problems,
        root -> copies.computeIfAbsent(root, term -> copy(term, variables)),
        (left, right) -> left.match(true, right));
  }

  private static alice.tuprolog.Term copy(
      Term<Object> term, Map<Var<Object>, alice.tuprolog.Term> variables) {
    return term.<alice.tuprolog.Term>fold(
        variable -> variables.computeIfAbsent(variable, unused -> alice.tuprolog.Var.anonymous()),
        (op, args) ->
            args.isEmpty()
                ? Struct.atom(op.toString().intern())
                : Struct.of(op.toString().intern(), args.toArray(alice.tuprolog.Term[]::new)));
  }
}

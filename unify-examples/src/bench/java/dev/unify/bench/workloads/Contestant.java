package dev.unify.bench.workloads;

import alice.tuprolog.Struct;
import dev.unify.Equation;
import dev.unify.Result;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.projog.core.term.Atom;
import org.projog.core.term.StructureFactory;
import org.projog.core.term.Variable;

/** The unifiers that run on the JVM. */
public enum Contestant {
  UNIFY,
  UNIFIABLE,
  TUPROLOG,
  PROJOG;

  /** Builds the terms, and returns the call that solves the problem of a given index. */
  IntFunction<Object> prepare(List<List<Equation<Object>>> problems) {
    return switch (this) {
      case UNIFY ->
          problems.get(0).size() > 1
              ? i -> Unifier.unify(problems.get(i))
              : onPairs(problems, term -> term, Unifier::unify);
      case UNIFIABLE -> onPairs(problems, term -> term, Unifier::unifiable);
      case TUPROLOG ->
          onPairs(
              problems,
              Contestant.<alice.tuprolog.Term>copier(
                  alice.tuprolog.Var::anonymous,
                  (name, args) ->
                      args.isEmpty()
                          ? Struct.atom(name)
                          : Struct.of(name, args.toArray(alice.tuprolog.Term[]::new))),
              (left, right) -> left.match(true, right));
      case PROJOG ->
          onPairs(
              problems,
              Contestant.<org.projog.core.term.Term>copier(
                  Variable::new,
                  (name, args) ->
                      args.isEmpty()
                          ? new Atom(name)
                          : StructureFactory.createStructure(
                              name, args.toArray(org.projog.core.term.Term[]::new))),
              (left, right) -> {
                boolean unified = left.unify(right);
                left.backtrack();
                right.backtrack();
                return unified;
              });
    };
  }

  static boolean isSolved(Object answer) {
    return answer instanceof Result<?> result ? result.isFinished() : (Boolean) answer;
  }

  /** Two flat lists, so that fetching a pair adds no cache miss to every contestant's time. */
  private static <T> IntFunction<Object> onPairs(
      List<List<Equation<Object>>> problems,
      Function<Term<Object>, T> convert,
      BiFunction<T, T, Object> unify) {
    List<T> lefts = new ArrayList<>();
    List<T> rights = new ArrayList<>();
    for (List<Equation<Object>> problem : problems) {
      Equation<Object> pair = Work.asOnePair(problem);
      lefts.add(convert.apply(pair.left()));
      rights.add(convert.apply(pair.right()));
    }
    return i -> unify.apply(lefts.get(i), rights.get(i));
  }

  /** A term that is in many pairs is copied once, so that a peer's data is as compact as ours. */
  private static <T> Function<Term<Object>, T> copier(
      Supplier<T> variable, BiFunction<String, List<T>, T> app) {
    Map<Var<Object>, T> variables = new HashMap<>();
    IdentityHashMap<Term<Object>, T> copies = new IdentityHashMap<>();
    return root ->
        copies.computeIfAbsent(
            root,
            term ->
                term.<T>fold(
                    v -> variables.computeIfAbsent(v, unused -> variable.get()),
                    (op, args) -> app.apply(op.toString().intern(), args)));
  }
}

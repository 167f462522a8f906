package dev.unify.bench;

import alice.tuprolog.Struct;
import dev.unify.Equation;
import dev.unify.Result;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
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

  /** Builds the terms, and returns for each problem the call that solves it. */
  List<Supplier<Object>> prepare(List<List<Equation<Object>>> problems) {
    Function<List<Equation<Object>>, Supplier<Object>> call =
        switch (this) {
          case UNIFY -> Contestant::unify;
          case UNIFIABLE -> onPair(term -> term, Unifier::unifiable);
          case TUPROLOG ->
              onPair(
                  Contestant.<alice.tuprolog.Term>copier(
                      alice.tuprolog.Var::anonymous,
                      (name, args) ->
                          args.isEmpty()
                              ? Struct.atom(name)
                              : Struct.of(name, args.toArray(alice.tuprolog.Term[]::new))),
                  (left, right) -> left.match(true, right));
          case PROJOG ->
              onPair(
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
    return problems.stream().map(call).toList();
  }

  static boolean isSolved(Object answer) {
    return answer instanceof Result<?> result ? result.isFinished() : (Boolean) answer;
  }

  private static Supplier<Object> unify(List<Equation<Object>> equations) {
    if (equations.size() > 1) {
      return () -> Unifier.unify(equations);
    }
    Term<Object> left = equations.get(0).left();
    Term<Object> right = equations.get(0).right();
    return () -> Unifier.unify(left, right);
  }

  private static <T> Function<List<Equation<Object>>, Supplier<Object>> onPair(
      Function<Term<Object>, T> convert, BiPredicate<T, T> unify) {
    return equations -> {
      Equation<Object> pair = Work.asOnePair(equations);
      T left = convert.apply(pair.left());
      T right = convert.apply(pair.right());
      return () -> unify.test(left, right);
    };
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

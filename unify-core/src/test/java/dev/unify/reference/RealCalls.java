package dev.unify.reference;

import static dev.unify.Fixtures.SIG;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Instance;
import dev.unify.NotRigid;
import dev.unify.Outcome;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import dev.unify.internal.print.Mark;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The solver under test. */
final class RealCalls implements Calls {
  final Solver<String> solver;
  private final IdentityHashMap<Poly, Scheme<String>> schemes = new IdentityHashMap<>();
  private final IdentityHashMap<Poly, ExpectedCauses> causes = new IdentityHashMap<>();
  private final Set<Var<String>> forgotten = new HashSet<>();
  private int depth;
  private int callbacks;

  private Outcome<String> last = Outcome.success();

  RealCalls(Theory<String> theory) {
    solver = theory == null ? new Solver<>() : new Solver<>(theory);
  }

  private String verdict(Outcome<String> outcome) {
    last = outcome;
    if (outcome.succeeded()) {
      return OK;
    }
    return outcome.failure().reason(NotRigid.class).isPresent()
        ? NOT_RIGID
        : outcome.failure().kind().name();
  }

  @Override
  public Var<String> fresh() {
    return solver.fresh();
  }

  @Override
  public Var<String> rigid(String name) {
    return solver.rigid(name);
  }

  @Override
  public String unify(Equation<String> equation) {
    return verdict(solver.unify(equation));
  }

  @Override
  public Term<String> head(Term<String> term) {
    return solver.head(term);
  }

  @Override
  public String require(Term<String> constraint, Object origin) {
    return verdict(solver.require(constraint, origin));
  }

  @Override
  public List<Map.Entry<Term<String>, Object>> constraints() {
    return Lists.transform(
        solver.constraints(), c -> Map.entry(c.term(), c.origin(Object.class).orElseThrow()));
  }

  @Override
  public List<Term<String>> constraintsOn(Var<String> variable) {
    return solver.constraintsOn(variable);
  }

  @Override
  public Hole scope() {
    Solver.Scope scope = solver.scope();
    return body ->
        solver.tryIn(
            scope,
            () -> {
              body.run();
              return null;
            });
  }

  @Override
  public List<Var<String>> bound() {
    return List.copyOf(solver.substitution().asMap().keySet());
  }

  @Override
  public Mark snapshot() {
    Solver.Snapshot snapshot = solver.snapshot();
    return undo -> {
      if (undo) {
        solver.rollback(snapshot);
      } else {
        solver.commit(snapshot);
      }
    };
  }

  @Override
  public void inLevel(Runnable body) {
    depth++;
    solver.inLevel(
        () -> {
          body.run();
          return null;
        });
    depth--;
  }

  @Override
  public String assume(Term<String> constraint, Object origin) {
    return verdict(solver.assume(constraint, origin));
  }

  @Override
  public String assumeEqual(Term<String> left, Term<String> right, Object origin) {
    return verdict(solver.assumeEqual(left, right, origin));
  }

  @Override
  public List<Map.Entry<Term<String>, Object>> waitingEquations() {
    return Lists.transform(
        solver.waitingEquations(),
        e -> Map.entry(SIG.app("=", e.left(), e.right()), e.origin(Object.class).orElseThrow()));
  }

  @Override
  public Term<String> valueOf(Var<String> variable) {
    return solver.resolve(variable);
  }

  @Override
  public List<Poly> generalize(List<Term<String>> terms) {
    List<Poly> all = new ArrayList<>();
    for (Scheme<String> scheme :
        terms.size() == 1
            ? List.of(solver.generalize(terms.get(0)))
            : solver.generalizeAll(terms)) {
      all.add(new Poly(scheme.variables(), solver.resolve(scheme).body(), scheme.constraints()));
      schemes.put(Iterables.getLast(all), scheme);
      if (depth > 0 && callbacks == 0) {
        causes.put(
            Iterables.getLast(all), new ExpectedCauses(solver, terms.get(all.size() - 1), scheme));
      }
    }
    return all;
  }

  @Override
  public void keepMonomorphic(Term<String> term) {
    solver.keepMonomorphic(term);
  }

  @Override
  public Use instantiate(Poly scheme, Object origin, boolean isRigid) {
    Set<Var<String>> old = new HashSet<>(forgotten);
    old.addAll(bound());
    old.addAll(schemes.get(scheme).freeVariables());
    Instance<String> instance =
        isRigid
            ? solver.instantiateRigid(schemes.get(scheme), origin)
            : solver.instantiate(schemes.get(scheme), origin);
    // The variables that close the copy's cycles are all the new ones that are no arguments.
    Map<Var<String>, Term<String>> cycles = new LinkedHashMap<>();
    Deque<Term<String>> terms = new ArrayDeque<>(instance.constraints());
    for (Term<String> term = instance.term(); term != null; term = terms.poll()) {
      for (Var<String> x : term.variables()) {
        if (!instance.typeArguments().contains(x)
            && !old.contains(x)
            && !x.isRigid()
            && cycles.putIfAbsent(x, solver.head(x)) == null) {
          terms.add(solver.head(x));
        }
      }
    }
    if (!isRigid && causes.containsKey(scheme) && instance.outcome().succeeded()) {
      causes.get(scheme).check(instance.term());
    }
    return new Use(
        instance.term(),
        instance.typeArguments(),
        instance.constraints(),
        cycles,
        verdict(instance.outcome()));
  }

  @Override
  public String whenKnown(
      Term<String> subject,
      List<Term<String>> mentioned,
      Object origin,
      Function<App<String>, String> callback) {
    return verdict(
        solver.whenKnown(
            subject,
            mentioned,
            origin,
            head -> {
              callbacks++;
              String verdict = callback.apply(head);
              callbacks--;
              return verdict.equals(OK) ? Outcome.success() : last;
            }));
  }

  @Override
  public String reject() {
    return verdict(solver.reject("refused"));
  }

  @Override
  public List<Object> waiting() {
    return solver.waiting().stream()
        .map(waiting -> waiting.origin(Object.class).orElseThrow())
        .toList();
  }

  @Override
  public void forgetHistory() {
    forgotten.addAll(bound());
    causes.clear();
    solver.forgetHistory();
  }

  @Override
  public Optional<Failure<String>> lastFailure() {
    return Optional.of(last.failure());
  }
}

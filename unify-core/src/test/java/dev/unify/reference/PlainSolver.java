package dev.unify.reference;

import com.google.common.collect.Maps;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.print.Mark;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What a solver means, at any cost. It saves its state by copying, and works out each level from
 * what can see the variable.
 */
final class PlainSolver implements Calls {
  /** From this level on, whatever the variable comes to hold is in view. */
  private record View(Var<String> variable, int level) {}

  private record Callback(
      List<Term<String>> terms, Object origin, int level, Function<App<String>, String> function) {}

  private static final class State {
    PlainBindings bindings = new PlainBindings();
    final List<View> views = new ArrayList<>();

    /** These keep a variable from being generalized, but let nothing escape. */
    final List<View> holds = new ArrayList<>();

    final List<Callback> notStarted = new ArrayList<>();

    State copy() {
      State copy = new State();
      copy.bindings = bindings.copy();
      copy.views.addAll(views);
      copy.holds.addAll(holds);
      copy.notStarted.addAll(notStarted);
      return copy;
    }
  }

  private final Map<Var<String>, Integer> births = new HashMap<>();
  private State state = new State();
  private int level;
  private int forgotten;
  private boolean inCallback;

  @Override
  public Var<String> fresh() {
    return born(Var.fresh());
  }

  @Override
  public Var<String> rigid(String name) {
    return born(new Solver<String>().rigid(name));
  }

  private Var<String> born(Var<String> variable) {
    births.put(variable, level);
    return variable;
  }

  private int birth(Var<String> variable) {
    return births.getOrDefault(variable, 0);
  }

  /** The outermost level that sees each variable, through a binding or a view. */
  private Map<Var<String>, Integer> outermost(List<View> more) {
    List<View> all = new ArrayList<>(state.views);
    all.addAll(more);
    state.bindings.map.keySet().forEach(x -> all.add(new View(x, birth(x))));
    Map<Var<String>, Integer> levels = new HashMap<>();
    for (View view : all) {
      resolve(view.variable())
          .variables()
          .forEach(x -> levels.merge(x, Math.min(birth(x), view.level()), Math::min));
    }
    return levels;
  }

  private String atomically(Supplier<String> call) {
    State before = state.copy();
    String verdict = call.get();
    verdict = verdict.equals(OK) && !inCallback ? runWoken() : verdict;
    state = verdict.equals(OK) ? state : before;
    return verdict;
  }

  @Override
  public String unify(Equation<String> equation) {
    return atomically(
        () -> {
          String verdict = state.bindings.unify(equation.left(), equation.right());
          return verdict.equals(OK) && somethingEscapes() ? "ESCAPE" : verdict;
        });
  }

  private boolean somethingEscapes() {
    return outermost(List.of()).entrySet().stream()
        .anyMatch(seen -> seen.getKey().isRigid() && seen.getValue() < birth(seen.getKey()));
  }

  private boolean isWoken(Callback callback) {
    return head(callback.terms().get(0)) instanceof App<String>;
  }

  private String runWoken() {
    while (state.notStarted.stream().anyMatch(this::isWoken)) {
      for (Callback callback : state.notStarted.stream().filter(this::isWoken).toList()) {
        int outer = level;
        state.notStarted.remove(callback);
        level = callback.level();
        inCallback = true;
        String verdict = callback.function().apply((App<String>) head(callback.terms().get(0)));
        inCallback = false;
        level = outer;
        if (!verdict.equals(OK)) {
          return verdict;
        }
      }
    }
    return OK;
  }

  @Override
  public Term<String> head(Term<String> term) {
    return state.bindings.head(term);
  }

  @Override
  public Term<String> resolve(Term<String> term) {
    return state.bindings.resolve(term);
  }

  @Override
  public List<Var<String>> bound() {
    return state.bindings.map.keySet().stream().skip(forgotten).toList();
  }

  @Override
  public Mark snapshot() {
    State before = state.copy();
    return undo -> state = undo ? before : state;
  }

  @Override
  public void inLevel(Runnable body) {
    level++;
    body.run();
    level--;
  }

  @Override
  public Poly generalize(Term<String> term) {
    List<View> holds = inCallback ? new ArrayList<>(state.holds) : state.holds;
    for (Callback callback : state.notStarted) {
      callback
          .terms()
          .forEach(held -> resolve(held).variables().forEach(x -> holds.add(new View(x, level))));
    }
    Map<Var<String>, Integer> levels = outermost(holds);
    Term<String> body = resolve(term);
    List<Var<String>> quantified =
        body.variables().stream().filter(x -> levels.getOrDefault(x, birth(x)) > level).toList();
    body.variables().stream().filter(x -> !quantified.contains(x)).forEach(this::keepMonomorphic);
    return new Poly(quantified, body);
  }

  @Override
  public void keepMonomorphic(Term<String> term) {
    for (Var<String> variable : resolve(term).variables()) {
      (variable.isRigid() ? state.holds : state.views).add(new View(variable, level));
    }
  }

  @Override
  public Term<String> instantiate(Poly scheme) {
    return Substitution.of(Maps.toMap(scheme.variables(), variable -> fresh()))
        .apply(scheme.body());
  }

  @Override
  public String whenKnown(
      Term<String> subject,
      List<Term<String>> mentioned,
      Object origin,
      Function<App<String>, String> callback) {
    List<Term<String>> terms = new ArrayList<>(mentioned);
    terms.add(0, subject);
    return atomically(
        () -> {
          state.notStarted.add(new Callback(terms, origin, level, callback));
          return OK;
        });
  }

  @Override
  public String reject() {
    return "CLASH";
  }

  @Override
  public List<Object> waiting() {
    return state.notStarted.stream()
        .filter(callback -> !isWoken(callback))
        .map(Callback::origin)
        .toList();
  }

  @Override
  public void forgetHistory() {
    forgotten = state.bindings.map.size();
  }

  @Override
  public Optional<Failure<String>> lastFailure() {
    return Optional.empty();
  }
}

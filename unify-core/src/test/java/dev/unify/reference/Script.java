package dev.unify.reference;

import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.deep;
import static dev.unify.Fixtures.v;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.reference.Demand.Sight;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A random mixture of every call, fixed by a seed. It writes down all that it is told. */
final class Script {
  private static final int MOST_NESTED = 3;

  final List<String> transcript = new ArrayList<>();
  final List<ExpectedConflict> failures = new ArrayList<>();

  private final Calls solver;
  private final Mixture mixture;
  private final Random random;

  /** Too deep for a plain descent, so that the solver turns to its index. */
  private final boolean usesLargeTerms;

  private final List<Var<String>> variables = new ArrayList<>();
  private final List<Var<String>> named = new ArrayList<>();
  private final List<Calls.Poly> schemes = new ArrayList<>();

  private final List<Demand> given = new ArrayList<>();
  private final List<Demand> inForce = new ArrayList<>();
  private Demand last;
  private List<Demand> inForceAtLast;

  // What the running callback knows.
  private List<Sight> sights = new ArrayList<>();
  private List<Object> callbacks = List.of();

  private int depth;
  private int snapshots;

  /** False once the demands no longer say all that the solver knows. */
  private boolean isReplayable = true;

  Script(Calls solver, Mixture mixture, long seed) {
    this.mixture = mixture;
    this.solver = solver;
    this.random = new Random(seed);
    this.usesLargeTerms = seed % 4 == 0;
    Solver<String> other = new Solver<>();
    variables.addAll(List.of(v("X"), Var.fresh(), other.inLevel(other::fresh), solver.fresh()));
    steps(10 + random.nextInt(30));
    variables.forEach(variable -> tell("end", variable));
  }

  private void steps(int count) {
    depth++;
    for (int i = 0; i < count; i++) {
      step();
    }
    depth--;
  }

  private void step() {
    if (!mixture.constraints().isEmpty() && random.nextInt(6) == 0) {
      call(this::require);
    }
    switch (random.nextInt(depth > MOST_NESTED ? 14 : 20)) {
      case 0, 1, 2, 3 -> variables.add(solver.fresh());
      case 4 -> variables.add(solver.rigid("r" + variables.size()));
      case 5, 6, 7, 8, 9 -> call(() -> unify(variable(), term(2)));
      case 10 -> call(() -> unify(term(2), term(2)));
      case 11 -> instantiate();
      case 12 -> generalize(term(1));
      case 13 -> report();
      case 14, 15 -> let();
      case 16 -> attempt();
      default ->
          call(() -> mixture.hasUnusedArguments() ? unify(term(2), term(2)) : register(variable()));
    }
  }

  /** Favours the newest. */
  private Var<String> variable() {
    int back = random.nextInt(random.nextBoolean() ? variables.size() : 4);
    return variables.get(variables.size() - 1 - back);
  }

  private Term<String> term(int height) {
    if (height == 2 && usesLargeTerms && random.nextInt(4) == 0) {
      return deep(70, term(1));
    }
    if (height > 0 && !mixture.operators().isEmpty() && random.nextInt(3) == 0) {
      return applied(mixture.operators(), height);
    }
    return switch (random.nextInt(height == 0 ? 6 : 10)) {
      case 0 -> SIG.app(random.nextBoolean() ? "a" : "b");
      case 6, 7 -> SIG.app("g", term(height - 1));
      case 8, 9 -> SIG.app("f", term(height - 1), term(height - 1));
      default -> variable();
    };
  }

  private Term<String> applied(List<String> operators, int height) {
    List<String> chosen =
        Splitter.on('/').splitToList(operators.get(random.nextInt(operators.size())));
    return SIG.app(
        chosen.get(0),
        Stream.generate(() -> term(height - 1)).limit(Integer.parseInt(chosen.get(1))).toList());
  }

  /** Looks at the solver only outside callbacks, where looking has no effect on conflicts. */
  private void tell(String what, Term<String> term) {
    transcript.add(what + " " + (callbacks.isEmpty() ? show(term, 6, true) : ""));
  }

  /** Unfolds aliases and cycles, and names each variable by when it was first shown. */
  private String show(Term<String> term, int height, boolean names) {
    if (solver.head(term) instanceof App<String> app) {
      int below = app.op().equals("s") && !mixture.recursion() ? height : height - 1;
      return height == 0
          ? "..."
          : app.op() + Lists.transform(app.args(), arg -> show(arg, below, names));
    }
    Var<String> variable = (Var<String>) solver.head(term);
    if (names && !named.contains(variable)) {
      named.add(variable);
    }
    return "V" + named.indexOf(variable);
  }

  /** In any order, and so without naming anything new. */
  private void tellAll(String what, Stream<Map.Entry<Term<String>, Object>> terms) {
    transcript.add(
        what
            + terms
                .map(entry -> show(entry.getKey(), 6, false) + entry.getValue())
                .distinct()
                .sorted()
                .toList());
  }

  private String call(Supplier<String> call) {
    int before = inForce.size();
    int schemesBefore = schemes.size();
    String verdict = call.get();
    // A field read may let a variable escape and wake a constraint that fails. Either may be named.
    transcript.add(mixture.makesVariables() ? verdict.replace("ESCAPE", "CLASH") : verdict);
    if (!verdict.equals(Calls.OK)) {
      solver
          .lastFailure()
          .filter(failure -> isReplayable)
          .ifPresent(
              failure ->
                  failures.add(
                      new ExpectedConflict(
                          failure, last, List.copyOf(given), inForceAtLast, mixture.theory())));
      dropAfter(before, schemesBefore);
    }
    return verdict;
  }

  private Demand demand(Equation<String> equation, boolean isConstraint) {
    last = new Demand(equation, isConstraint, sights, callbacks, transcript.size());
    inForceAtLast = List.copyOf(inForce);
    inForce.add(last);
    return last;
  }

  private String unify(Term<String> left, Term<String> right) {
    Equation<String> equation = Equation.of(left, right);
    tell("unify", SIG.app("=", left, right));
    return solver.unify(equation.withOrigin(demand(equation, false)));
  }

  private String require() {
    Term<String> constraint = applied(mixture.constraints(), 2);
    tell("require", constraint);
    return solver.require(constraint, demand(Equation.of(constraint, constraint), true));
  }

  private void let() {
    List<Term<String>> type = new ArrayList<>();
    int schemesBefore = schemes.size();
    solver.inLevel(
        () -> {
          variables.add(solver.fresh());
          steps(random.nextInt(7));
          type.add(SIG.app("f", variable(), term(1)));
        });
    dropAfter(inForce.size(), schemesBefore);
    if (random.nextInt(4) == 0 && !mixture.hasUnusedArguments()) {
      solver.keepMonomorphic(type.get(0));
    } else {
      generalize(type.get(0));
    }
  }

  private void generalize(Term<String> term) {
    Calls.Poly scheme = solver.generalize(term);
    schemes.add(scheme);
    if (!callbacks.isEmpty()) {
      isReplayable &= mixture.theory() == null;
      sights.add(new Sight(term, scheme.body(), true));
      return;
    }
    tell("scheme", scheme.body());
    tellAll("with", scheme.constraints().stream().map(constraint -> Map.entry(constraint, "")));
    transcript.add(
        "for all "
            + scheme.variables().stream()
                .map(named::indexOf)
                .filter(i -> i >= 0 && !mixture.hasUnusedArguments())
                .sorted()
                .toList());
    isReplayable &= scheme.constraints().isEmpty() || given.isEmpty();
  }

  private void instantiate() {
    if (!schemes.isEmpty() && callbacks.isEmpty()) {
      Calls.Use use = solver.instantiate(schemes.get(random.nextInt(schemes.size())), "use");
      isReplayable &=
          use.constraints().isEmpty() && !mixture.recursion() && !mixture.makesVariables();
      tell("instance " + use.verdict(), use.body());
      variables.add(solver.fresh());
      call(() -> unify(Iterables.getLast(variables), use.body()));
    }
  }

  private void report() {
    if (!callbacks.isEmpty()) {
      return;
    }
    transcript.add("waiting " + solver.waiting());
    tellAll("constraints", solver.constraints().stream());
    if (mixture.theory() == null) {
      transcript.add("bound " + Lists.transform(solver.bound(), variables::indexOf));
    }
    if (snapshots == 0 && random.nextBoolean()) {
      solver.forgetHistory();
      given.addAll(inForce);
      inForce.clear();
    }
  }

  private void attempt() {
    if (!callbacks.isEmpty()) {
      return;
    }
    int before = inForce.size();
    int schemesBefore = schemes.size();
    Calls.Mark mark = solver.snapshot();
    snapshots++;
    steps(random.nextInt(6));
    snapshots--;
    boolean undo = random.nextInt(3) > 0;
    mark.end(undo);
    if (undo) {
      dropAfter(before, schemesBefore);
    }
  }

  /** A scheme may hold what was known when it was made, so it goes when that is undone. */
  private void dropAfter(int demandCount, int schemeCount) {
    inForce.subList(demandCount, inForce.size()).clear();
    schemes.subList(schemeCount, schemes.size()).clear();
  }

  private String register(Term<String> subject) {
    String origin = "callback " + transcript.size();
    List<Term<String>> mentioned = List.of(term(1));
    List<Sight> inherited = List.copyOf(sights);
    List<Object> chain = ImmutableList.builder().addAll(callbacks).add(origin).build();
    return solver.whenKnown(
        subject,
        mentioned,
        origin,
        head -> {
          sights = new ArrayList<>(inherited);
          sights.add(new Sight(subject, head, true));
          callbacks = chain;
          isReplayable &= !mixture.makesVariables();
          transcript.add(origin + " runs on " + head.op());
          String verdict = respond(head, mentioned.get(0));
          sights = new ArrayList<>();
          callbacks = List.of();
          return verdict;
        });
  }

  private String respond(App<String> head, Term<String> mentioned) {
    return switch (random.nextInt(8)) {
      case 0 -> {
        demand(null, false);
        yield solver.reject();
      }
      case 1 -> callbacks.size() < MOST_NESTED ? register(mentioned) : Calls.OK;
      case 2 -> {
        Term<String> seen = solver.head(mentioned);
        sights.add(new Sight(mentioned, seen, true));
        yield unify(variable(), seen);
      }
      case 3 -> {
        Term<String> tried = term(1);
        String verdict = call(() -> unify(mentioned, tried));
        if (verdict.equals("CLASH") || verdict.equals("OCCURS")) {
          sights.add(new Sight(mentioned, tried, false));
        }
        yield unify(variable(), term(1));
      }
      case 4 -> {
        generalize(mentioned);
        yield unify(solver.fresh(), mentioned);
      }
      default -> unify(mentioned, head.arity() > 0 ? head.arg(0) : term(1));
    };
  }
}

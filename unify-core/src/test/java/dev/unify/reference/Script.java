package dev.unify.reference;

import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.deep;
import static dev.unify.Fixtures.v;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.reference.Demand.Kind;
import dev.unify.reference.Demand.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A random mixture of every call, fixed by a seed. It writes down all that it is told.
 *
 * <p>With classes or equalities it acts as a checker does: it nests lets, groups, annotations and
 * branches, makes assumptions, and uses no variable outside its level. Otherwise it uses any
 * variable anywhere.
 */
final class Script {
  private static final int MOST_NESTED = 3;

  final List<String> transcript = new ArrayList<>();
  final List<ExpectedConflict> failures = new ArrayList<>();

  private final Calls solver;
  private final Mixture mixture;
  private final Random random;

  /** Too deep for a plain descent, so that the solver turns to its index. */
  private final boolean usesLargeTerms;

  private List<Var<String>> variables = new ArrayList<>();
  private final List<Var<String>> named = new ArrayList<>();
  private final List<Calls.Poly> schemes = new ArrayList<>();

  private final Map<Var<String>, Integer> births = new HashMap<>();
  private Map<Var<String>, Integer> moves = new HashMap<>();
  private final Map<Var<String>, Term<String>> given = new LinkedHashMap<>();
  private final List<Demand> forgotten = new ArrayList<>();
  private final List<Demand> inForce = new ArrayList<>();

  /** The assumptions that the script wrote itself, and so has alike for every solver. */
  private final Set<Demand> written = new HashSet<>();

  /** A place at the end of a level, with the variables in scope there. */
  private record Hole(Calls.Hole scope, List<Var<String>> variables, Place place) {}

  /** Pairs that hold or wait under an equality. Their very nodes are equated again elsewhere. */
  private final List<Equation<String>> repeated = new ArrayList<>();

  private final List<Hole> holes = new ArrayList<>();
  private boolean isAsking;

  /** Not in a level that is generalized, nor in the one where evidence is asked for at the end. */
  private boolean mayAssumeEqualities;

  private Demand last;
  private List<Demand> inForceAtLast;
  private Place place = Place.START;
  private int demands;
  private int depth;
  private int snapshots;

  boolean metAnError;

  /** The length of the transcript once a goal was stuck. The program is then known to be wrong. */
  int trustedLines = Integer.MAX_VALUE;

  Script(Calls solver, Mixture mixture, long seed) {
    this.mixture = mixture;
    this.solver = solver;
    this.random = new Random(seed);
    this.mayAssumeEqualities = !mixture.hasClasses();
    this.usesLargeTerms = seed % 4 == 0;
    Solver<String> other = new Solver<>();
    Stream.<Var<String>>of(v("X"), Var.fresh(), other.inLevel(other::fresh), solver.fresh())
        .forEach(this::name);
    if (mixture.hasEqualities()) {
      Stream.of(solver.rigid("p"), solver.rigid("q"), solver.fresh()).forEach(this::name);
    }
    steps(mixture.isChecker() ? 4 + random.nextInt(8) : 10 + random.nextInt(30));
    variables.forEach(variable -> tell("end", variable));
    tellConstraints();
    for (Var<String> variable : variables) {
      if (mixture.hasEqualities()
          && solver.head(variable) instanceof Var<String> x
          && x.isRigid()) {
        continue; // No rule says on which side of an equality a constraint is found.
      }
      tellAll("on", solver.constraintsOn(variable).stream().map(each -> Map.entry(each, "")));
    }
    isAsking = true;
    List.copyOf(holes).forEach(this::ask);
    tellConstraints();
  }

  /** Makes a few calls at a hole, as an editor does once all is checked. No conflict is judged. */
  private void ask(Hole hole) {
    Runnable takeBack = mark();
    variables = new ArrayList<>(hole.variables());
    place = hole.place();
    hole.scope()
        .tryIn(
            () -> {
              name(solver.fresh());
              for (int i = 0; i < 3; i++) {
                call(
                    () ->
                        random.nextBoolean() && hasConstraints()
                            ? require()
                            : unify(variable(), term(1)));
              }
            });
    takeBack.run();
  }

  /** The constraints that were required and not taken back. */
  List<Demand> required() {
    return Stream.concat(forgotten.stream(), inForce.stream())
        .filter(each -> each.kind == Kind.CONSTRAINT)
        .toList();
  }

  private void name(Var<String> variable) {
    variables.add(variable);
    births.put(variable, place.depth());
  }

  private boolean hasConstraints() {
    return !mixture.constraints().isEmpty();
  }

  private boolean inCallback() {
    return !place.callbacks().isEmpty();
  }

  private void steps(int count) {
    depth++;
    for (int i = 0; i < count; i++) {
      step();
    }
    depth--;
  }

  private void step() {
    if (hasConstraints() && random.nextInt(mixture.hasClasses() ? 2 : 6) == 0) {
      call(this::require);
    }
    if (mixture.hasEqualities() && mayAssumeEqualities && random.nextInt(12) == 0) {
      call(this::assumeEqual);
    }
    if (!repeated.isEmpty() && random.nextInt(3) == 0) {
      Equation<String> pair =
          repeated.get(repeated.size() - 1 - random.nextInt(Math.min(4, repeated.size())));
      if (variables.containsAll(SIG.app("", pair.left(), pair.right()).variables())) {
        call(() -> unify(pair.left(), pair.right()));
      }
    }
    switch (random.nextInt(depth > MOST_NESTED ? 14 : 20)) {
      case 0, 1, 2, 3 -> name(solver.fresh());
      case 4 -> name(solver.rigid("r" + variables.size()));
      case 5, 6, 7, 8, 9 -> call(() -> unify(variable(), term(mixture.isChecker() ? 1 : 2)));
      case 10 -> call(() -> unify(term(2), term(2)));
      case 11 -> instantiate(false);
      case 12 -> {
        if (mixture.isChecker()) {
          branch();
        } else {
          generalize(List.of(term(1)), new ArrayList<>());
        }
      }
      case 13 -> report();
      case 14, 15 -> let();
      case 16 -> attempt();
      case 17, 18 -> {
        if (mixture.isChecker()) {
          branch();
        } else {
          registerOrUnify();
        }
      }
      default -> registerOrUnify();
    }
  }

  private void registerOrUnify() {
    call(() -> mixture.hasUnusedArguments() ? unify(term(2), term(2)) : register(variable()));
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
    metAnError |= chosen.get(0).equals("error");
    return SIG.app(
        chosen.get(0),
        Stream.generate(() -> term(height - 1)).limit(Integer.parseInt(chosen.get(1))).toList());
  }

  /** Looks at the solver only outside callbacks, where looking has no effect on conflicts. */
  private void tell(String what, Term<String> term) {
    transcript.add(what + " " + (inCallback() ? "" : show(term, 6, true)));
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
    if (names && numberOf(variable) < 0) {
      named.add(variable);
    }
    return "V" + numberOf(variable);
  }

  /** Which of two variables a dependency binds to the other is left open. */
  private int numberOf(Var<String> variable) {
    return mixture.isChecker()
        ? Iterables.indexOf(named, each -> solver.head(each).equals(variable))
        : named.indexOf(variable);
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

  private void tellConstraints() {
    tellAll("constraints", solver.constraints().stream());
    tellAll("equations", solver.waitingEquations().stream().flatMap(Script::toTell));
  }

  /** No rule says which of two variables is on the left, or with which peer a goal is joined. */
  private static Stream<Map.Entry<Term<String>, Object>> toTell(
      Map.Entry<Term<String>, Object> equation) {
    List<Term<String>> sides = ((App<String>) equation.getKey()).args();
    return ((Demand) equation.getValue()).hasSides()
        ? Stream.of(sides, Lists.reverse(sides))
            .map(each -> Map.entry(SIG.app("=", each), equation.getValue()))
        : Stream.of(Map.entry(SIG.app("="), " of a constraint"));
  }

  /** Returns how to take back the script's own records of all that comes after. */
  private Runnable mark() {
    int demandCount = inForce.size();
    int schemeCount = schemes.size();
    int holeCount = holes.size();
    Map<Var<String>, Integer> movesBefore = new HashMap<>(moves);
    Place before = place;
    return () -> {
      inForce.subList(demandCount, inForce.size()).clear();
      // A scheme may hold what was known when it was made, so it goes when that is undone.
      schemes.subList(schemeCount, schemes.size()).clear();
      holes.subList(holeCount, holes.size()).clear();
      moves = movesBefore;
      place = before;
    };
  }

  @CanIgnoreReturnValue
  private String call(Supplier<String> call) {
    Runnable takeBack = mark();
    String verdict = call.get();
    transcript.add(verdict);
    if (!verdict.equals(Calls.OK)) {
      solver.lastFailure().filter(failure -> !isAsking).ifPresent(this::expectConflict);
      takeBack.run();
    }
    return verdict;
  }

  private void expectConflict(Failure<String> failure) {
    Demand failing = failure.equation().origin(Demand.class).orElse(last);
    failures.add(
        new ExpectedConflict(
            failure,
            failing,
            new LinkedHashMap<>(given),
            List.copyOf(forgotten),
            inForceAtLast,
            births,
            Map.copyOf(moves),
            mixture,
            transcript.size()));
  }

  @CanIgnoreReturnValue
  private Demand demand(Kind kind, List<Term<String>> terms) {
    last = new Demand(kind, terms, place, demands++);
    inForceAtLast = List.copyOf(inForce);
    inForce.add(last);
    return last;
  }

  private String unify(Term<String> left, Term<String> right) {
    tell("unify", SIG.app("=", left, right));
    return solver.unify(
        Equation.of(left, right).withOrigin(demand(Kind.EQUATION, List.of(left, right))));
  }

  /** Under assumptions, it is often one of them or a superclass, with some arguments changed. */
  private String require() {
    Term<String> constraint =
        applied(mixture.constraints(), mixture.isChecker() ? 1 + random.nextInt(2) : 2);
    List<Term<String>> assumed =
        place.assumed().stream().filter(written::contains).map(each -> each.terms.get(0)).toList();
    if (!assumed.isEmpty() && random.nextBoolean()) {
      App<String> model = (App<String>) assumed.get(random.nextInt(assumed.size()));
      model = random.nextBoolean() ? model : Iterables.getLast(PlainRules.closure(model));
      constraint =
          SIG.app(
              model.op(),
              model.args().stream().map(arg -> random.nextInt(3) == 0 ? variable() : arg).toList());
    }
    tell("require", constraint);
    return solver.require(constraint, demand(Kind.CONSTRAINT, List.of(constraint)));
  }

  private String assume() {
    Term<String> constraint = applied(mixture.constraints(), 1);
    tell("assume", constraint);
    Demand assumption = demand(Kind.ASSUMPTION, List.of(constraint));
    written.add(assumption);
    place = place.assuming(assumption);
    return solver.assume(constraint, assumption);
  }

  /** Most have only rigid variables, as a constructor's has once the scrutinee is known. */
  private String assumeEqual() {
    List<Var<String>> all = variables;
    List<Var<String>> rigid = all.stream().filter(Var::isRigid).toList();
    Term<String> scrutinee = variable();
    // The newest four are favoured, so there must be as many.
    variables =
        rigid.isEmpty()
            ? all
            : Stream.of(rigid, rigid, rigid, rigid).flatMap(List::stream).toList();
    Term<String> left =
        switch (random.nextInt(8)) {
          case 0, 1 -> scrutinee;
          case 2 -> term(2);
          default -> variable();
        };
    Term<String> right = random.nextInt(4) == 0 ? SIG.app("a") : term(1 + random.nextInt(2));
    variables = all;
    for (Term<String> side : List.of(scrutinee, left)) {
      repeated.add(Equation.of(SIG.app("g", side), SIG.app("g", right)));
    }
    tell("assume", SIG.app("=", left, right));
    Demand equality = demand(Kind.EQUALITY, List.of(left, right));
    place = place.assuming(equality);
    return solver.assumeEqual(left, right, equality);
  }

  /** Runs the body one level deeper. Its goals may use the constraints that the list is given. */
  private void inLevel(boolean isLet, List<Term<String>> dictionaries, Runnable body) {
    boolean mayOutside = mayAssumeEqualities;
    mayAssumeEqualities = !isLet;
    Place outer = place;
    int schemeCount = schemes.size();
    int variableCount = variables.size();
    place = place.deeper(dictionaries);
    transcript.add("{");
    solver.inLevel(
        () -> {
          body.run();
          // The reference does not quantify what only an alias's unused argument has.
          if (mixture.isChecker() && !mixture.hasUnusedArguments()) {
            holes.add(new Hole(solver.scope(), List.copyOf(variables), place));
          }
        });
    transcript.add("}");
    place = outer;
    mayAssumeEqualities = mayOutside;
    schemes.subList(schemeCount, schemes.size()).clear();
    if (mixture.isChecker()) {
      variables.subList(variableCount, variables.size()).clear();
    }
  }

  /**
   * A case branch with a hidden type and equalities, or a definition that is checked against a
   * scheme.
   */
  private void branch() {
    inLevel(
        false,
        List.of(),
        () -> {
          if (random.nextInt(4) == 0) {
            instantiate(true);
          } else {
            name(solver.rigid("e" + variables.size()));
            while (random.nextInt(3) > 0) {
              call(
                  mixture.hasEqualities() && (!mixture.hasClasses() || random.nextBoolean())
                      ? this::assumeEqual
                      : this::assume);
            }
          }
          steps(depth > MOST_NESTED ? 1 : 1 + random.nextInt(3));
        });
  }

  private void let() {
    List<Term<String>> types = new ArrayList<>();
    List<Term<String>> dictionaries = new ArrayList<>();
    inLevel(
        true,
        dictionaries,
        () -> {
          name(solver.fresh());
          if (mixture.hasClasses() && random.nextInt(5) == 0) {
            call(this::assume);
          }
          steps(random.nextInt(mixture.isChecker() ? 4 : 7));
          types.add(SIG.app("f", variable(), term(1)));
          types.addAll(
              mixture.isChecker() && random.nextInt(4) == 0 ? List.of(term(1)) : List.of());
        });
    if (random.nextInt(4) == 0 && !mixture.hasUnusedArguments()) {
      solver.keepMonomorphic(types.get(0));
      noteMoves(types.get(0), List.of());
    } else {
      generalize(types, dictionaries);
    }
  }

  private void generalize(List<Term<String>> terms, List<Term<String>> dictionaries) {
    List<Calls.Poly> made = solver.generalize(terms);
    schemes.addAll(made);
    dictionaries.addAll(made.get(0).constraints());
    if (inCallback()) {
      place = place.seeing(terms.get(0), made.get(0).body(), true);
    }
    for (Calls.Poly scheme : made) {
      if (!inCallback()) {
        tellScheme(scheme);
      }
      noteMoves(SIG.app("", scheme.body(), SIG.app("", scheme.constraints())), scheme.variables());
    }
  }

  private void tellScheme(Calls.Poly scheme) {
    tell("scheme", scheme.body());
    tellAll("with", scheme.constraints().stream().map(constraint -> Map.entry(constraint, "")));
    transcript.add(
        "for all "
            + scheme.variables().stream()
                .map(this::numberOf)
                .filter(i -> i >= 0 && !mixture.hasUnusedArguments())
                .sorted()
                .toList());
  }

  /** Notes that the term's variables were quantified, or else moved out to this level. */
  private void noteMoves(Term<String> term, List<Var<String>> quantified) {
    if (!inCallback()) {
      for (Var<String> x : bindingsBelow(List.of(term)).keySet()) {
        moves.merge(
            x,
            quantified.contains(x) && mixture.isChecker()
                ? -1
                : quantified.contains(x)
                    ? births.getOrDefault(x, 0)
                    : Math.min(births.getOrDefault(x, 0), place.depth()),
            Math::min);
      }
      tellConstraints();
    }
    if (solver.isStuck()) {
      trustedLines = Math.min(trustedLines, transcript.size());
    }
  }

  /** The value of each variable that the terms lead to. */
  private Map<Var<String>, Term<String>> bindingsBelow(Collection<? extends Term<String>> terms) {
    Map<Var<String>, Term<String>> heads = new LinkedHashMap<>();
    Deque<Term<String>> queue = new ArrayDeque<>(terms);
    for (Term<String> term = queue.poll(); term != null; term = queue.poll()) {
      term.variables().stream()
          .filter(x -> heads.putIfAbsent(x, solver.valueOf(x)) == null)
          .toList()
          .forEach(x -> queue.add(heads.get(x)));
    }
    return heads;
  }

  private void instantiate(boolean isRigid) {
    if (schemes.isEmpty() || inCallback()) {
      return;
    }
    Calls.Poly scheme = schemes.get(random.nextInt(schemes.size()));
    List<Term<String>> body = new ArrayList<>();
    String verdict =
        call(
            () -> {
              Demand demand = demand(isRigid ? Kind.ASSUMPTION : Kind.CONSTRAINT, List.of());
              place = isRigid ? place.assuming(demand) : place;
              Calls.Use use = solver.instantiate(scheme, demand, isRigid);
              demand.terms.addAll(use.constraints());
              Stream.concat(use.arguments().stream(), use.cycles().keySet().stream())
                  .forEach(x -> births.put((Var<String>) x, place.depth()));
              given.putAll(use.cycles());
              body.add(use.body());
              return use.verdict();
            });
    if (verdict.equals(Calls.OK)) {
      tell("instance", body.get(0));
      name(solver.fresh());
      call(() -> unify(Iterables.getLast(variables), body.get(0)));
    }
  }

  private void report() {
    if (inCallback()) {
      return;
    }
    transcript.add("waiting " + solver.waiting());
    tellConstraints();
    if (mixture.theory() == null) {
      transcript.add("bound " + Lists.transform(solver.bound(), variables::indexOf));
    }
    if (snapshots == 0 && random.nextBoolean()) {
      solver.forgetHistory();
      given.clear();
      given.putAll(bindingsBelow(births.keySet()));
      forgotten.addAll(inForce);
      inForce.clear();
    }
  }

  private void attempt() {
    if (inCallback()) {
      return;
    }
    Runnable takeBack = mark();
    Calls.Mark mark = solver.snapshot();
    snapshots++;
    steps(random.nextInt(6));
    snapshots--;
    boolean undo = random.nextInt(3) > 0;
    mark.end(undo);
    if (undo) {
      takeBack.run();
    }
  }

  private String register(Term<String> subject) {
    String origin = "callback " + transcript.size();
    List<Term<String>> mentioned = List.of(term(1));
    Place registered = place.within(origin);

    return solver.whenKnown(
        subject,
        mentioned,
        origin,
        head -> {
          Place waker = place;
          List<Var<String>> outside = variables;
          place = registered.seeing(subject, head, true);
          // A checker's callback uses only what it said that it would.
          variables =
              !mixture.isChecker()
                  ? outside
                  : Lists.newArrayList(
                      Iterables.limit(
                          Iterables.cycle(
                              SIG.app("", subject, mentioned.get(0), v("X")).variables()),
                          4));
          transcript.add(origin + " runs on " + head.op());
          String verdict = respond(head, mentioned.get(0));
          place = waker;
          variables = outside;
          return verdict;
        });
  }

  private String respond(App<String> head, Term<String> mentioned) {
    return switch (random.nextInt(8)) {
      case 0 -> {
        demand(Kind.REJECTION, List.of());
        yield solver.reject();
      }
      case 1 -> place.callbacks().size() < MOST_NESTED ? register(mentioned) : Calls.OK;
      case 2 -> {
        Term<String> seen = solver.head(mentioned);
        place = place.seeing(mentioned, seen, true);
        yield unify(variable(), seen);
      }
      case 3 -> {
        Term<String> tried = term(1);
        String verdict = call(() -> unify(mentioned, tried));
        if (verdict.contains("CLASH") || verdict.contains("OCCURS")) {
          place = place.seeing(mentioned, tried, false);
        }
        yield unify(variable(), term(1));
      }
      case 4 -> {
        if (!mixture.isChecker()) {
          generalize(List.of(mentioned), new ArrayList<>());
        }
        Var<String> copy = solver.fresh();
        births.put(copy, place.depth());
        yield unify(copy, mentioned);
      }
      case 5 -> hasConstraints() ? require() : Calls.OK;
      case 6 -> {
        String verdict = mixture.hasEqualities() ? assumeEqual() : Calls.OK;
        yield verdict.equals(Calls.OK)
            ? unify(mentioned, head.arity() > 0 ? head.arg(0) : term(1))
            : verdict;
      }
      default -> unify(mentioned, head.arity() > 0 ? head.arg(0) : term(1));
    };
  }
}

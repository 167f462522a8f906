package dev.unify.theory;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.unify.Equation;
import dev.unify.Outcome;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Theory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A checker's calls, written as text. A name in a term stands for the variable that {@link #fresh}
 * or {@link #rigid} last made under it. Each call's origin is its own text.
 */
final class Program {
  /** In {@code elem}, the container decides the element. */
  static final Classes<String> CLASSES =
      Table.of(
              "class eq(A)",
              "class ord(A) <= eq(A)",
              "class show(A)",
              "class fits(A, B)",
              "class elem(C, E)",
              "elem: 0 -> 1",
              "eq(int)",
              "ord(int)",
              "show(int)",
              "eq(list(A)) <= eq(A)",
              "eq(f(A, B)) <= eq(A) & eq(B)",
              "eq(knot) <= eq(knot)",
              "eq(bag(C)) <= elem(C, E) & eq(E)",
              "eq(box(A)) <= fits(A, B)",
              "eq(rec(R)) <= x(T, R) & eq(T)",
              "elem(list(A), A)",
              "elem(bits, int)",
              "elem(text, char)",
              "fits(A, int)",
              "fits(int, char)")
          .build();

  private static final Theory<String> SORTABLE =
      Theories.aliases(app -> app.op().equals("sortable") ? SIG.app("ord", app.arg(0)) : null);

  final Solver<String> solver;
  private final Map<String, Term<String>> names = new HashMap<>();

  Program() {
    this(CLASSES);
  }

  /** With these classes, and every other ready theory. */
  Program(Classes<String> classes) {
    this(
        new Solver<>(
            SORTABLE
                .and(Samples.ALIASES)
                .and(Samples.ROWS)
                .and(Samples.WILDCARD)
                .and(Samples.RECURSION)
                .and(Samples.DIF)
                .and(Theories.choice("oneOf"))
                .and(classes)));
  }

  Program(Solver<String> solver) {
    this.solver = solver;
  }

  void fresh(String all) {
    Splitter.on(' ').split(all).forEach(name -> names.put(name, solver.fresh()));
  }

  void rigid(String all) {
    Splitter.on(' ').split(all).forEach(name -> names.put(name, solver.rigid(name)));
  }

  void name(String name, Term<String> term) {
    names.put(name, term);
  }

  Term<String> term(String text) {
    return t(text)
        .<Term<String>>fold(
            x -> names.getOrDefault(x.name(), x),
            (op, args) -> names.getOrDefault(op, SIG.app(op, args)));
  }

  /**
   * Makes a call: {@code s = t}, {@code assume c}, {@code assume s = t}, or a constraint to
   * require.
   */
  Outcome<String> call(String text) {
    boolean assumes = text.startsWith("assume ");
    List<Term<String>> sides =
        Splitter.on(" = ")
            .splitToStream(text.substring(assumes ? "assume ".length() : 0))
            .map(this::term)
            .toList();
    if (sides.size() == 2) {
      return assumes
          ? solver.assumeEqual(sides.get(0), sides.get(1), text)
          : solver.unify(Equation.of(sides.get(0), sides.get(1)).withOrigin(text));
    }
    return assumes ? solver.assume(sides.get(0), text) : solver.require(sides.get(0), text);
  }

  /** Each call must succeed. */
  void run(String... calls) {
    for (String text : calls) {
      assertWithMessage(text).that(Solving.text(call(text))).isEqualTo("success");
    }
  }

  /** Whether the call would succeed. It is taken back. */
  boolean could(String text) {
    Solver.Snapshot before = solver.snapshot();
    boolean succeeded = call(text).succeeded();
    solver.rollback(before);
    return succeeded;
  }

  void inLevel(Runnable body) {
    Solver.Level level = solver.enterLevel();
    body.run();
    level.close();
  }

  /** Runs a definition's calls one level deeper, and generalizes its type. */
  Scheme<String> let(String type, Runnable body) {
    inLevel(body);
    return generalize(type);
  }

  Scheme<String> generalize(String type) {
    return solver.generalize(term(type));
  }

  /** Runs a branch's calls one level deeper, where the names are rigid variables. */
  void branch(String hidden, String... calls) {
    inLevel(
        () -> {
          if (!hidden.isEmpty()) {
            rigid(hidden);
          }
          run(calls);
        });
  }

  String head(String text) {
    return solver.head(term(text)).toString();
  }

  String resolved(String text) {
    return solver.resolve(term(text)).toString();
  }

  /** The origins of the constraints that wait. */
  List<String> waiting() {
    return Lists.transform(solver.constraints(), each -> each.origin(String.class).orElseThrow());
  }

  /** The origins of the equations that wait. */
  List<String> waitingEquations() {
    return Lists.transform(
        solver.waitingEquations(), each -> each.origin(String.class).orElseThrow());
  }

  /** The origins in the conflict of a call that must fail. */
  List<String> conflictOf(String text) {
    return Solving.blamed(call(text));
  }
}

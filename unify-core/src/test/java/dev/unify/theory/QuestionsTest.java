package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.unify.Collecting;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.cost.Cost;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an editor asks about a hole, once the definition around it is checked. */
class QuestionsTest {
  private final Program program = new Program();
  private final Solver<String> solver = program.solver;
  private Solver.Scope hole;

  private static List<String> calls(String text) {
    return Splitter.on(" & ").splitToList(text);
  }

  /** Infers a definition over A, B and U with a hole in it. U is no part of its type. */
  private Scheme<String> define(String body) {
    return program.let(
        "f(A, B)",
        () -> {
          program.fresh("A B U");
          hole = solver.scope();
          calls(body).forEach(program::run);
        });
  }

  /** Whether the calls hold at the hole and leave nothing waiting. X and Y are new. */
  private boolean fits(String question) {
    return solver.tryIn(
        hole,
        () -> {
          int waiting = solver.constraints().size();
          program.fresh("X Y");
          return calls(question).stream().allMatch(call -> program.call(call).succeeded())
              && solver.constraints().size() == waiting;
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "A = A; f(X, X) = f(A, A); true",
        "A = A; f(A, A) = f(X, X); true",
        "A = A; A = int; false",
        "A = A; A = B; false",
        "A = A; U = int; true",
        "A = A; Outer = list(A); false",
        "A = A; A = error; true",
        "A = A; id(A) = int; false",
        "A = A; eq(A); false",
        "eq(A); eq(X) & X = list(A); true",
        "eq(A); eq(X) & X = B; false",
        "ord(A); eq(A); true",
        "eq(A); ord(A); false",
        "assume show(A); show(A); true",
        "elem(A, B); elem(A, X) & X = B; true",
        "elem(A, B); elem(A, X) & X = int; false",
        "oneOf(A, int, text); oneOf(X, int, text) & X = A; true",
        "A = A; oneOf(A, int, text); false",
        "A = A; oneOf(X, int, A) & Outer = g(X); true",
        "dif(A, B); dif(A, B); true",
        "x(int, A); x(X, A) & X = int; true",
        "x(int, A); y(X, A); false",
        "x(int, A); A = x(int, n); false",
        "x(int, A); A = y(X, Y); false",
        "A = f(A, B); A = f(f(A, X), X); true",
        "A = f(A, B); A = f(X, int); false"
      })
  void quantifiedVariablesAreRigidAndTheirConstraintsHold(
      String body, String question, boolean fits) {
    define(body);
    assertThat(fits(question)).isEqualTo(fits);
    solver.forgetHistory();
    assertThat(fits(question)).isEqualTo(fits);
  }

  @Test
  void aHoleSeesItsOwnAssumptionsAndEverySchemeAroundIt() {
    program.let(
        "C",
        () -> {
          program.fresh("C");
          program.let(
              "A",
              () -> {
                program.fresh("A");
                program.inLevel(
                    () -> {
                      program.rigid("r");
                      program.run("assume eq(r)");
                      hole = solver.scope();
                      program.run("assume show(r)");
                    });
                program.run("eq(A)");
              });
          assertThat(fits("eq(f(r, A)) & C = int")).isTrue();
          program.run("eq(C)");
        });
    program.run("assume show(text)");

    assertThat(fits("eq(f(r, f(A, C))) & X = r")).isTrue();
    assertThat(Stream.of("C = int", "show(r)", "show(text)", "U = U & ord(A)").map(this::fits))
        .doesNotContain(true);
  }

  @Test
  void aGroupSharesItsConstraints() {
    program.inLevel(
        () -> {
          program.fresh("A B");
          hole = solver.scope();
          program.run("eq(A)", "show(B)");
        });
    solver.generalizeAll(List.of(program.term("A"), program.term("B")));
    assertThat(fits("eq(A) & show(B)")).isTrue();
    assertThat(fits("B = int")).isFalse();
  }

  @Test
  void aRollbackTakesBackASchemeAndAnAssumption() {
    program.inLevel(
        () -> {
          program.fresh("A");
          program.run("eq(A)");
          Solver.Snapshot before = solver.snapshot();
          program.run("assume eq(text)");
          hole = solver.scope();
          assertThat(fits("eq(text)")).isTrue();
          solver.rollback(before);
          assertThat(fits("eq(text)")).isFalse();
        });
    Solver.Snapshot before = solver.snapshot();
    program.generalize("A");
    assertThat(fits("eq(A)")).isTrue();
    assertThat(solver.tryIn(hole, () -> program.could("A = int"))).isFalse();
    solver.rollback(before);
    assertThat(solver.tryIn(hole, () -> program.could("A = int"))).isTrue();
    assertThat(solver.tryIn(hole, () -> program.could("A = text"))).isFalse();
  }

  @Test
  void nothingIsRigidOutsideAQuestionOrAtALaterScope() {
    define("eq(A)");
    Solver.Scope later = solver.scope();
    assertThat(program.could("B = int")).isTrue();
    assertThat(solver.tryIn(later, () -> program.could("B = int"))).isTrue();
    assertThat(solver.tryIn(hole, () -> solver.resolve(program.term("B"))))
        .isEqualTo(program.term("B"));

    hole = solver.tryIn(hole, solver::scope);
    assertThat(fits("B = int")).isFalse();
    assertThat(fits("eq(A)")).isTrue();
  }

  @Test
  void aQuestionLeavesNoTraceAlsoIfItThrows() {
    define("eq(A)");
    program.run("eq(P)");
    program.inLevel(() -> program.run("assume eq(text)"));
    String before = solver.substitution() + " " + solver.constraints();

    assertThrows(
        ArithmeticException.class,
        () ->
            solver.tryIn(
                hole,
                () -> {
                  program.run("P = int", "show(Q)", "assume ord(char)");
                  assertThat(solver.snapshot()).isNotNull();
                  assertThat(solver.enterLevel()).isNotNull();
                  throw new ArithmeticException();
                }));

    assertThat(solver.substitution() + " " + solver.constraints()).isEqualTo(before);
    assertThat(program.generalize("int").constraints()).containsExactly(t("eq(text)"));
    assertThat(fits("ord(char)")).isFalse();
    solver.forgetHistory();
  }

  @Test
  void aFailureInAQuestionIsExplainedAfterwards() {
    define("elem(A, B) & U = list(B)");
    Failure<String> clash = solver.tryIn(hole, () -> program.call("U = list(int)").failure());
    Failure<String> dependency =
        solver.tryIn(
            hole,
            () -> {
              program.fresh("X");
              program.run("elem(A, X)");
              return program.call("X = int").failure();
            });
    Failure<String> woken =
        solver.tryIn(
            hole,
            () -> {
              program.fresh("X");
              program.run("eq(X)");
              return program.call("g(B) = g(X)").failure();
            });
    program.run("B = int");

    assertThat(origins(clash)).containsExactly("U = list(B)", "U = list(int)");
    assertThat(clash.left()).isEqualTo(program.term("B"));
    assertThat(origins(dependency)).containsExactly(hole, "elem(A, X)", "X = int");
    assertThat(origins(woken)).containsExactly("eq(X)", "g(B) = g(X)");
    assertThat(List.of(woken.left(), woken.right()))
        .containsExactly(program.term("B"), program.term("X"))
        .inOrder();
    assertThat(woken.reason(NoInstance.class).orElseThrow().goal())
        .isEqualTo(program.term("eq(B)"));
  }

  private static List<Object> origins(Failure<String> failure) {
    return Lists.transform(failure.conflict(), each -> each.origin(Object.class).orElseThrow());
  }

  @Test
  void badUseIsRefusedAndChangesNothing() {
    define("eq(A)");
    Solver.Level level = solver.enterLevel();
    Solver.Snapshot snapshot = solver.snapshot();
    program.run("P = int");
    List<Runnable> misuses =
        List.of(
            level::close,
            solver::forgetHistory,
            () -> solver.rollback(snapshot),
            () -> solver.commit(snapshot));
    for (Runnable misuse : misuses) {
      assertThat(solver.tryIn(hole, () -> assertThrows(IllegalStateException.class, misuse::run)))
          .hasMessageThat()
          .contains("tryIn");
    }
    assertThrows(IllegalStateException.class, solver.tryIn(hole, solver::enterLevel)::close);
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> new Solver<String>().tryIn(hole, () -> 1)))
        .hasMessageThat()
        .contains("another solver");
    assertThrows(NullPointerException.class, () -> solver.tryIn(hole, null));

    assertThat(program.resolved("P")).isEqualTo("int");
    solver.rollback(snapshot);
    level.close();
    assertThat(fits("eq(A)")).isTrue();
  }

  @Test
  void aCallbackMayAskAndBeWokenByAQuestion() {
    define("eq(A)");
    List<Boolean> answers = new ArrayList<>();
    Solving.succeeds(
        solver.whenKnown(
            t("P"),
            List.of(),
            "wait",
            head -> {
              answers.add(fits("A = int"));
              return program.call("Q = text");
            }));
    assertThat(fits("P = int & Q = int")).isFalse();
    assertThat(solver.waiting()).hasSize(1);
    program.run("P = int");
    assertThat(answers).containsExactly(false, false);
    assertThat(program.resolved("Q")).isEqualTo("text");
  }

  @Test
  void aQuestionCostsTheSameInALargerProgramAndALargerScheme() {
    Cost.assertConstant(
        size -> {
          List<Term<String>> variables = new ArrayList<>();
          program.inLevel(
              () -> {
                Solver.Scope outer = solver.scope();
                for (int i = 0; i < size; i++) {
                  define("eq(A)");
                  program.fresh("A");
                  program.run("eq(A)");
                  variables.add(program.term("A"));
                }
                hole = outer;
              });
          assertThat(solver.generalize(SIG.app("all", variables)).constraints()).hasSize(size);
          Term<String> goal = program.term("eq(list(A))");
          return () -> Solving.succeeds(solver.tryIn(hole, () -> solver.require(goal, "use")));
        });
  }

  @Test
  void theSolverHoldsNothingOfAScopeThatWasDropped() {
    Object[] origin = {new Object()};
    WeakReference<Object> ofAssumption = new WeakReference<>(origin[0]);
    program.inLevel(
        () -> {
          Solving.succeeds(solver.assume(t("eq(text)"), origin[0]));
          define("eq(A)");
        });
    assertThat(fits("eq(f(A, text))")).isTrue();
    WeakReference<Object> ofScope = new WeakReference<>(hole);
    origin[0] = null;
    hole = null;
    solver.forgetHistory();

    Collecting.awaitCleared(ofScope);
    Collecting.awaitCleared(ofAssumption);
    program.run("P = int");
  }

  @Test
  void itWorksWithoutATheory() {
    Solver<String> plain = new Solver<>();
    Term<String> type =
        plain.inLevel(
            () -> {
              hole = plain.scope();
              return plain.fresh();
            });
    assertThat(plain.generalize(type).variables()).containsExactly(type);
    Equation<String> equation = Equation.of(type, t("int"));
    assertThat(plain.tryIn(hole, () -> plain.unify(equation)).failure().conflict())
        .containsExactly(equation);
  }
}

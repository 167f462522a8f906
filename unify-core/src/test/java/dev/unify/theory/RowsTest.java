package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.eqs;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;

import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Fixtures;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowsTest extends Solving {
  /** The types of each label in order, and the end. */
  private record Normal(Map<String, List<Object>> fields, Term<String> end) {
    static Normal of(Term<String> row) {
      Map<String, List<Object>> fields = new TreeMap<>();
      while (row instanceof App<String> field && field.arity() == 2) {
        fields.computeIfAbsent(field.op(), label -> new ArrayList<>()).add(of(field.arg(0)));
        row = field.arg(1);
      }
      return new Normal(fields, row);
    }
  }

  private static final List<Term<String>> TYPES = List.of(v("A"), v("B"), t("a"), t("b"));
  private static final List<Term<String>> ENDS = List.of(v("R"), v("S"), v("R"), v("S"), t("nil"));
  private static final List<Term<String>> SMALL_ROWS =
      Stream.of(
              "nil",
              "x(a, nil)",
              "x(b, nil)",
              "y(a, nil)",
              "y(b, nil)",
              "x(a, y(a, nil))",
              "x(b, x(a, nil))",
              "y(b, x(a, nil))")
          .map(Fixtures::t)
          .toList();

  private static Term<String> row(Random random, Random order) {
    List<Deque<Term<String>>> types = List.of(new ArrayDeque<>(), new ArrayDeque<>());
    List<Integer> labels = new ArrayList<>(random.ints(random.nextInt(4), 0, 2).boxed().toList());
    labels.forEach(label -> types.get(label).add(TYPES.get(random.nextInt(TYPES.size()))));
    Collections.shuffle(labels, order);
    Term<String> row = ENDS.get(random.nextInt(ENDS.size()));
    for (int label : labels) {
      row = SIG.app(label == 0 ? "x" : "y", types.get(label).remove(), row);
    }
    return row;
  }

  @Property(seed = "1", tries = 400)
  void answersAreMostGeneralInAnyOrderOfFields(@ForAll long seed, @ForAll long order) {
    Random random = new Random(seed);
    Term<String> left = row(random, new Random(order));
    Term<String> right = row(random, new Random(~order));
    Solver<String> rows = new Solver<>(Samples.ROWS);
    boolean solved = rows.unify(left, right).succeeded();
    Random again = new Random(seed);
    assertThat(
            new Solver<>(Samples.ROWS)
                .unify(row(again, new Random(1)), row(again, new Random(2)))
                .succeeded())
        .isEqualTo(solved);
    assertThat(Normal.of(rows.resolve(left)).equals(Normal.of(rows.resolve(right))))
        .isEqualTo(solved);
    List<Term<String>> constants = TYPES.subList(2, 4);
    for (List<Term<String>> values :
        Lists.cartesianProduct(List.of(constants, constants, SMALL_ROWS, SMALL_ROWS))) {
      Substitution<String> ground =
          Substitution.of(
              Map.of(
                  v("A"),
                  values.get(0),
                  v("B"),
                  values.get(1),
                  v("R"),
                  values.get(2),
                  v("S"),
                  values.get(3)));
      if (Normal.of(ground.apply(left)).equals(Normal.of(ground.apply(right)))) {
        // Each ground solution must be an instance of the answer.
        Solver.Snapshot before = rows.snapshot();
        assertThat(solved).isTrue();
        succeeds(rows.unify(t("all(A, B, R, S)"), SIG.app("all", values)));
        rows.rollback(before);
      }
    }
    expectBothVerdicts(solved);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      x(a, y(b, nil)) = y(b, x(a, nil))    @ success
      z(T, R) = x(int, nil)                @ no field z in {x : int}
      x(int, nil) = x(int, z(T, R))        @ no field z in {x : int}
      x(a, x(b, nil)) = x(b, x(a, nil))    @ cannot unify a with b, in field x
      x(a, x(b, nil)) = x(a, nil)          @ no further field x in {x : a}
      x(T, R) = y(T, R)                    @ no field x in {y : T | R}, and both rows have the same rest
      x(a, R) = R                          @ R occurs in x(a, R), so it would have to contain itself
      x(a, y(b, nil)) = y(c, x(a, nil))    @ cannot unify x(a, y(b, nil)) with y(c, x(a, nil)): cannot unify b with c, in field y
      x(a, error) = y(b, nil)              @ no field x in {y : b}
      x(a, error) = y(b, x(a, nil))        @ success
      x(a, nil) = error                    @ success
      x(a, id(y(b, nil))) = y(b, x(name, R)) @ success
      """)
  void solves(String equation, String answer) {
    assertThat(add(equation)).isEqualTo(answer);
  }

  @Test
  void aNewRestTakesTheLevelOfTheOuterRow() {
    Term<String> inner =
        solver.inLevel(
            () -> {
              Term<String> row = SIG.app("x", t("a"), solver.fresh());
              succeeds(solver.unify(row, t("y(b, Outer)")));
              return row;
            });
    assertThat(solver.generalize(inner).variables()).isEmpty();
  }

  @Test
  void aMissingFieldIsBlamedOnWhatClosedTheRow() {
    assertThat(add("P = x(a, R), Q = y(b, S), Other = a, P = Q, S = x(a, nil)"))
        .isEqualTo("success");
    assertThat(blamed(outcome("P = z(a, T)")))
        .containsExactly("Q = y(b, S)", "P = Q", "S = x(a, nil)", "P = z(a, T)")
        .inOrder();
  }

  @Test
  void aRowWithoutEndIsComparedInOrder() {
    Solver<String> cyclic = new Solver<>(Samples.ROWS.and(Theories.recursion(op -> true)));
    succeeds(cyclic.unifyAll(eqs("R = x(a, y(b, R)), S = x(a, y(b, x(a, y(b, S)))), R = S")));
    assertThat(cyclic.unify(t("R"), t("z(a, T)")).succeeded()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
    y(T, x(a, y(b, y(c, nil))))  @ success                @ b
    y(T, x(a, id(y(b, R))))      @ success                @ b
    y(T, x(a, error))            @ success                @ T
    y(T, x(a, nil))              @ no field y in {x : a}  @ T
    y(a, x(a, y(b, nil)))        @ cannot unify a with b, in field y  @ T
    y(T, g(a))                   @ cannot unify y(T, _1) with g(a) @ T
    """)
  void readsAField(String read, String answer, String type) {
    assertThat(require(read)).startsWith(answer);
    assertThat(resolved("T")).isEqualTo(type);
    assertThat(solver.constraints()).isEmpty();
  }

  @Test
  void anOpenRowGainsEachFieldThatIsReadOnce() {
    Stream.of("x(a, R)", "y(T, R)", "x(U, R)", "z(b, R)")
        .forEach(read -> assertThat(require(read)).isEqualTo("success"));
    assertThat(resolved("h(U, R)")).isEqualTo("h(a, x(a, y(T, z(b, _1))))");
    assertThat(blamed(solver.require(t("z(a, R)"), "last")))
        .containsExactly("z(b, R)", "last")
        .inOrder();
  }

  @Test
  void aFieldIsFoundAnywhereInARowWithoutEnd() {
    Solver<String> cyclic = new Solver<>(Samples.ROWS.and(Theories.recursion(op -> true)));
    succeeds(cyclic.unifyAll(eqs("R = x(a, y(b, R)), y(T, x(U, Rest)) = R")));
    succeeds(cyclic.require(t("y(V, R)"), "read"));
    assertThat(cyclic.resolve(t("h(T, U, V)"))).isEqualTo(t("h(b, a, b)"));
    assertThat(cyclic.require(t("z(W, R)"), "read").succeeded()).isFalse();
  }
}

package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.deep;
import static dev.unify.Fixtures.distinctNodes;
import static dev.unify.Fixtures.doubling;
import static dev.unify.Fixtures.eqs;
import static dev.unify.Fixtures.failureOf;
import static dev.unify.Fixtures.subst;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static dev.unify.Fixtures.wide;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unify.syntax.TermParser;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnifierTest {
  enum Ty {
    NAT,
    BOOL,
    ARROW
  }

  @Test
  void solvesTheOpeningExampleOfTheAgdaText() {
    Signature<Ty> sig = Signature.of(op -> op == Ty.ARROW ? 2 : 0);
    Var<Ty> a = Var.named("a");
    Var<Ty> b = Var.named("b");
    Result<Ty> result =
        Unifier.unify(
            List.of(
                Equation.of(a, sig.app(Ty.ARROW, b, sig.app(Ty.NAT))),
                Equation.of(sig.app(Ty.BOOL), b)));
    assertThat(result.orElseThrow().toString()).isEqualTo("{a = ARROW(BOOL, NAT), b = BOOL}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          textbook, MGU;     to(x(V, nat), nat) = to(U, nat);      U = x(V, nat)
          textbook, rules;   to(to(nat, R), to(R, U)) = to(T, to(to(S, S), T)); T = to(nat, to(S, S)), R = to(S, S), U = to(nat, to(S, S))
          textbook, if;      to(T, nat) = to(nat, W), T = nat, nat = W;         T = nat, W = nat
          left is bound;   X = Y;                                X = Y
          applied once;    X = f(Y), Y = g(Z), Z = a;            X = f(g(a)), Y = g(a), Z = a
          aliases kept;    X = Y, Y = Z, X = a;                  X = a, Y = a, Z = a
          alias loop;      f(X, Y, Z) = f(Y, Z, X);              X = Z, Y = Z
          nothing to do;   f(X, a) = f(X, a);                    {}
          """)
  void solves(String name, String equations, String expected) {
    assertThat(Unifier.unify(eqs(equations)).orElseThrow().toString())
        .isEqualTo(subst(expected).toString());
  }

  @Test
  void theTextbooksOtherSolutionIsAnInstanceOfTheMostGeneral() {
    List<Equation<String>> problem = eqs("to(x(V, nat), nat) = to(U, nat)");
    Substitution<String> special = subst("V = bool, U = x(bool, nat)");
    assertThat(special.unifies(problem)).isTrue();
    assertThat(Unifier.unify(problem).orElseThrow().andThen(subst("V = bool"))).isEqualTo(special);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          to(nat, T) = to(bool, V);              CLASH;  nat;     bool;     [0]
          f(a) = f(a, b);                        CLASH;  f(a);    f(a, b);  []
          f(a, b) = f(a);                        CLASH;  f(a, b); f(a);     []
          Aa = 'Aa', Aa = 'BB';                  CLASH;  'Aa';    'BB';     []
          X = g(Y), Y = a, p(b, X) = p(b, h(Y)); CLASH;  g(a);    h(a);     [1]
          X = g(a), p(q(b, b), X) = p(q(b, b), g(c)); CLASH;  a;  c;        [1, 0]
          f(X, 1) = f(g(X), 2);                  CLASH;  1;       2;        [1]
          f(X, X) = f(g(X), h(a));               CLASH;  g(X);    h(a);     [1]
          X = f(X);                              OCCURS; X;       f(X);     []
          f(X) = X;                              OCCURS; f(X);    X;        []
          X = Y, Y = f(X);                       OCCURS; Y;       f(Y);     []
          Y = X, f(Y) = X;                       OCCURS; f(X);    X;        []
          p(X, Y) = p(Y, f(X));                  OCCURS; Y;       f(Y);     [1]
          p(f(X), Y) = p(Y, X);                  OCCURS; f(X);    X;        [1]
          X = f(a, X), a = b;                    OCCURS; X;       f(a, X);  []
          X = f(X, a), Y = b, Z = c, W = d;      OCCURS; X;       f(X, a);  []
          p(X, Y, X) = p(g(X), g(Y), Y);         OCCURS; X;       g(X);     [0]
          """)
  void fails(String equations, Failure.Kind kind, String left, String right, String path) {
    Solver<String> solver = new Solver<>();

    for (Failure<String> failure :
        List.of(failureOf(eqs(equations)), solver.unifyAll(eqs(equations)).failure())) {
      assertThat(failure.kind()).isEqualTo(kind);
      assertThat(TermParser.printer().print(failure.left())).isEqualTo(left);
      assertThat(TermParser.printer().print(failure.right())).isEqualTo(right);
      assertThat(failure.path().toString()).isEqualTo(path);
    }
  }

  @Test
  void messagesNameWhatDisagrees() {
    assertThat(failureOf(eqs("f(a) = f(b)")).toString()).isEqualTo("CLASH: cannot unify a with b");
    for (String cyclic : List.of("X = f(X)", "f(X) = X")) {
      assertThat(
              assertThrows(NoSuchElementException.class, Unifier.unify(eqs(cyclic))::orElseThrow))
          .hasMessageThat()
          .isEqualTo("X occurs in f(X), so it would have to contain itself");
    }
  }

  @Test
  void aFailureOutlivesChangesToTheCallersList() {
    List<Equation<String>> equations = new ArrayList<>(eqs("X = a, Y = c, X = b"));
    List<Equation<String>> expected = List.of(equations.get(0), equations.get(2));
    Failure<String> failure = failureOf(equations);
    equations.clear();
    assertThat(failure.conflict()).isEqualTo(expected);
  }

  @Test
  void readsAnIterableOnce() {
    Iterator<Equation<String>> once = eqs("X = a, X = b").iterator();
    Result<String> result = Unifier.unify(() -> once);
    assertThat(((Result.NoSolution<String>) result).failure().conflict()).hasSize(2);
  }

  @Test
  void theAnswerKeepsSharing() {
    Term<String> wide = wide(20, i -> v("X"));
    Substitution<String> answer =
        Unifier.unify(
                List.of(
                    Equation.of(v("A"), doubling(50, v("X"))),
                    Equation.of(v("B"), wide),
                    Equation.of(v("C"), wide),
                    Equation.of(v("X"), t("a"))))
            .orElseThrow();
    assertThat(distinctNodes(answer.apply(v("A")))).isEqualTo(51);
    assertThat(answer.apply(v("B"))).isSameInstanceAs(answer.apply(v("C")));
  }

  @Test
  void cyclesOfDifferentLengthsAreComparedInFiniteTime() {
    Term<String> left = SIG.app("p", v("X"), v("Y"), v("X"));
    Term<String> right = SIG.app("p", deep(997, v("X")), deep(1009, v("Y")), v("Y"));
    assertThat(failureOf(List.of(Equation.of(left, right))).kind()).isEqualTo(Failure.Kind.OCCURS);
  }

  @Test
  void aDifferenceBehindSharedPartsIsFound() {
    Term<String> left = SIG.app("p", doubling(300, t("a")), doubling(300, t("a")));
    Term<String> right = SIG.app("p", doubling(300, v("X")), doubling(300, t("b")));
    assertThat(failureOf(List.of(Equation.of(left, right))).path()).hasSize(301);
  }
}

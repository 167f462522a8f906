package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.doubling;
import static dev.unify.Fixtures.failureOf;
import static dev.unify.Fixtures.subst;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.unify.cost.Cost;
import dev.unify.match.Matching;
import dev.unify.syntax.TermParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermPrinterTest {
  private static final TermPrinter<String> STANDARD = TermPrinter.standard();
  private static final TermPrinter<String> MATH =
      STANDARD.withNotation(
          app ->
              switch (app.op()) {
                case "eq" -> Notation.infix(" == ", 0);
                case "sub" -> Notation.infixLeft(" - ", 1);
                case "pow" -> Notation.infixRight("^", 2);
                case "sin" -> Notation.prefix("sin", 3);
                case "set" -> Notation.brackets("{", "; ", "}");
                default -> Notation.call(app.op());
              });

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sub(sub(a, b), sub(c, d))          | a - b - (c - d)
          pow(pow(a, b), pow(c, d))          | (a^b)^c^d
          eq(eq(a, b), eq(c, d), eq(e, f))   | (a == b) == (c == d) == (e == f)
          sub(a, sub(b, c), d)               | a - (b - c) - d
          pow(sub(a, b), sin(sin(X), a))     | (a - b)^sin (sin X) a
          set(sub(a, b), f(sub(a, b)), set)  | {a - b; f(a - b); {}}
          f(sin, sub, sub(a))                | f(sin, -, -a)
          """)
  void addsOnlyTheParenthesesThatAreNeeded(String term, String expected) {
    assertThat(MATH.print(t(term))).isEqualTo(expected);
  }

  @Test
  void differentVariablesNeverLookAlike() {
    Term<String> term =
        SIG.app("f", Var.fresh(), Var.fresh("X"), v("X"), v("_1"), Var.fresh("X"), v("X1"));
    assertThat(term.toString()).isEqualTo("f(_2, X2, X, _1, X3, X1)");
    assertThat(STANDARD.withVariableNames(i -> "same").print(t("f(X, Y, X, Z)")))
        .isEqualTo("f(same, same1, same, same2)");
  }

  @Test
  void renamingSkipsTheNamesOfRigidVariables() {
    Term<String> term = SIG.app("f", v("Q"), v("P"), new Solver<String>().rigid("t1"), v("R"));
    assertThat(STANDARD.withVariableNames(i -> "t" + i).print(term)).isEqualTo("f(t0, t2, t1, t3)");
  }

  @Test
  void namesSharedParts() {
    Term<String> term = doubling(3, t("g(X)"));
    assertThat(STANDARD.withSharedPartsNamed(2).print(term))
        .isEqualTo("f(#1, #1) where #1 = f(#2, #2), #2 = f(#3, #3), #3 = g(X)");
    assertThat(STANDARD.withSharedPartsNamed(5).print(term))
        .isEqualTo("f(f(#1, #1), f(#1, #1)) where #1 = f(g(X), g(X))");
    assertThat(STANDARD.withSharedPartsNamed(2).print(t("f(g(a), a)"))).isEqualTo("f(g(a), a)");
    Term<String> tail = t("[b, c]");
    assertThat(
            TermParser.printer()
                .withSharedPartsNamed(2)
                .printAll(List.of(SIG.app("[|]", t("a"), tail), tail)))
        .isEqualTo(new TermPrinter.Text(List.of("[a | #1]", "#1"), Map.of("#1", "[b, c]")));
  }

  @Test
  void cutsOffAtTheLimit() {
    assertThat(doubling(1000, t("a")).toString()).hasLength(1003);
    assertThat(STANDARD.withLimit(7).print(t("f(a, b)"))).isEqualTo("f(a, b)");
    assertThat(STANDARD.withLimit(6).printAll(List.of(t("f(a, b)"), t("c"))).terms())
        .containsExactly("f(a, b...", "c");
    assertThat(STANDARD.withLimit(3).print(t("f('😀')"))).isEqualTo("f(...");
  }

  @Test
  void refusesSenselessSettings() {
    assertThrows(IllegalArgumentException.class, () -> STANDARD.withLimit(0));
    assertThrows(IllegalArgumentException.class, () -> STANDARD.withSharedPartsNamed(1));
    assertThrows(IllegalArgumentException.class, () -> Notation.infix("+", Integer.MAX_VALUE));
  }

  @Test
  void marksOnlyThePartAtThePath() {
    TermPrinter<String> printer = TermParser.printer();
    Term<String> shared = doubling(3, t("a"));
    assertThat(printer.printMarked(t("f(a, g(X))"), List.of(1), "<", ">"))
        .isEqualTo("f(a, <g(X)>)");
    assertThat(printer.printMarked(t("a"), List.of(), "<", ">")).isEqualTo("<a>");
    assertThat(printer.printMarked(t("[a, b]"), List.of(1, 0), "<", ">")).isEqualTo("[a, <b>]");
    assertThat(printer.printMarked(t("[a, b]"), List.of(1, 1), "<", ">"))
        .isEqualTo("[a, b | <[]>]");
    assertThat(printer.withSharedPartsNamed(4).printMarked(shared, List.of(1, 0, 0), "<", ">"))
        .isEqualTo("f(#1, f(f(<a>, a), f(a, a))) where #1 = f(f(a, a), f(a, a))");
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> printer.printMarked(t("f(a)"), List.of(0, 0), "<", ">")))
        .hasMessageThat()
        .isEqualTo("step 1 of the path asks for argument 0 of a");
  }

  @Test
  void keepsNamesTheSameAcrossAMessageAndOtherTerms() {
    Var<String> x = Var.fresh();
    Var<String> y = Var.fresh();
    Failure<String> failure =
        failureOf(List.of(Equation.of(SIG.app("f", x, SIG.app("g", y)), SIG.app("f", x, t("c")))));
    TermPrinter<String> printer =
        TermPrinter.<String>standard()
            .withVariablesOf(List.of(failure.wholeLeft(), failure.wholeRight()));
    assertThat(printer.printMarked(failure.wholeLeft(), failure.path(), "<", ">"))
        .isEqualTo("f(_1, <g(_2)>)");
    assertThat(failure.message(printer)).isEqualTo("cannot unify g(_2) with c");
    assertThat(printer.print(SIG.app("h", Var.fresh(), v("_2"), y))).isEqualTo("h(_3, _21, _2)");
  }

  @Test
  void writesRowsAndCycles() {
    TermPrinter<String> printer =
        TermPrinter.<String>standard()
            .withNotation(
                app ->
                    switch (app.op()) {
                      case "x", "y" -> Notation.field(app.op() + " : ", "{", ", ", " | ", "}");
                      case "empty" -> Notation.call("{}");
                      case "to" -> Notation.infixRight(" -> ", 1);
                      default -> Notation.call(app.op());
                    })
            .withCycles(subst("A = to(A, nat), B = x(B, y(C, R)), C = to(B, D)").asMap());
    assertThat(printer.print(t("x(int, y(empty, empty))"))).isEqualTo("{x : int, y : {}}");
    assertThat(printer.print(t("to(A, nat)"))).isEqualTo("(A -> nat) as A");
    assertThat(printer.print(t("to(A, A)"))).isEqualTo("((A -> nat) as A) -> A");
    assertThat(printer.print(t("B"))).isEqualTo("{x : B, y : (B -> D) as C | R} as B");
  }

  @Test
  void operatorsOfOnePrecedenceThatGroupDifferentlyGetParentheses() {
    TermPrinter<String> printer =
        TermPrinter.<String>standard()
            .withNotation(
                app ->
                    app.arity() == 0
                        ? Notation.call(app.op())
                        : app.op().equals("l")
                            ? Notation.infixLeft(" - ", 1)
                            : Notation.infixRight(" ^ ", 1));
    assertThat(printer.print(t("l(r(a, b), c)"))).isEqualTo("(a ^ b) - c");
    assertThat(printer.print(t("r(a, l(b, c))"))).isEqualTo("a ^ (b - c)");
  }

  @Test
  void theParsersPrinterWritesEachVariableAsAVariable() {
    Term<String> term = SIG.app("f", v("a"), t("a"), v("_a"), Var.fresh("t 1"), v("_"));
    String text = TermParser.printer().print(term);
    assertThat(text).isEqualTo("f(_a1, a, _a, _t_1, _1)");
    assertThat(Matching.isVariant(t(text), term)).isTrue();
  }

  @Test
  void fixedNamesCoverTheVariablesInsideCyclesInEitherOrder() {
    List<Var<String>> lists = List.of(Var.fresh(), Var.fresh());
    Map<Var<String>, Term<String>> cycles =
        Maps.toMap(lists, list -> SIG.app("cons", Var.fresh(), list));
    TermPrinter<String> plain = TermPrinter.standard();
    for (TermPrinter<String> printer :
        List.of(
            plain.withCycles(cycles).withVariablesOf(lists),
            plain.withVariablesOf(lists).withCycles(cycles))) {
      assertThat(Lists.transform(lists, printer::print))
          .containsExactly("cons(_3, _1) as _1", "cons(_4, _2) as _2")
          .inOrder();
    }
  }

  @Test
  void aTermIsCutAlikeAloneAndAmongThoseThatShareItsStart() {
    List<Term<String>> terms = new ArrayList<>();
    Term<String> sum = t("[X, b]");
    for (int i = 0; i < 40; i++) {
      sum = SIG.app(i % 7 == 6 ? "*" : "+", sum, t("a"));
      Collections.addAll(terms, SIG.app("long_name", sum), sum, SIG.app("[|]", sum, sum));
    }
    Collections.shuffle(terms, new Random(1));
    for (int limit = 1; limit < 60; limit++) {
      TermPrinter<String> printer = TermParser.infixPrinter().withLimit(limit);
      assertThat(printer.printAll(terms).terms()).isEqualTo(Lists.transform(terms, printer::print));
    }
  }

  @Test
  void termsThatNestToTheLeftAreNotEachEnteredInFull() {
    for (int seed = 0; seed < 3; seed++) {
      Random order = new Random(seed);
      boolean isShuffled = seed > 0;
      Cost.assertLinear(
          n -> {
            List<Term<String>> sums =
                new ArrayList<>(
                    Stream.iterate(t("X"), sum -> SIG.app("+", sum, t("a"))).limit(n).toList());
            if (isShuffled) {
              Collections.shuffle(sums, order);
            }
            sums.addAll(List.copyOf(Lists.transform(sums, sum -> SIG.app("f", sum))));
            return () -> TermParser.infixPrinter().withLimit(20).printAll(sums);
          });
    }
  }

  @Test
  void eachTermOfAMessageWritesItsCycleOut() {
    TermPrinter<String> printer =
        TermPrinter.<String>standard().withCycles(Map.of(v("R"), t("f(R)")));
    assertThat(printer.printAll(List.of(v("R"), v("R"))).terms())
        .containsExactly("f(R) as R", "f(R) as R");
  }

  @Test
  void aFieldNeedsALabel() {
    assertThrows(IllegalArgumentException.class, () -> Notation.field("", "{", ", ", " | ", "}"));
  }
}

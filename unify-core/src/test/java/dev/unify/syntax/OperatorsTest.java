package dev.unify.syntax;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.distinctNodes;
import static dev.unify.Fixtures.eqs;
import static dev.unify.Fixtures.t;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
      1 - 2 - 3 * 4     § '-'('-'(1, 2), '*'(3, 4))  § 1 - 2 - 3 * 4
      a^b^c             § '^'(a, '^'(b, c))          § a ^ b ^ c
      a+b:c:d*e         § ':'('+'(a, b), ':'(c, '*'(d, e))) § a + b : c : d * e
      (a:b)+c           § '+'(':'(a, b), c)          § (a : b) + c
      (a+b)mod 2        § mod('+'(a, b), 2)          § (a + b) mod 2
      a-1- -1           § '-'('-'(a, 1), -1)         § a - 1 - -1
      - a^2 + - 1       § '+'('-'('^'(a, 2)), '-'(1)) § -(a ^ 2) + -(1)
      p :- q, \\+ r ; s § ':-'(p, ';'(','(q, '\\\\+'(r)), s)) § (p :- ((q, \\+(r)) ; s))
      (a, b, c)         § ','(a, ','(b, c))          § (a, b, c)
      f({a, b}, {})     § f('{}'(','(a, b)), '{}')   § f({(a, b)}, {})
      f(=, ;, [-], - *) § f('=', ';', ['-'], '-'('*')) § f('=', ';', ['-'], -('*'))
      X=..[F|As]        § '=..'(X, [F | As])         § (X =.. [F | As])
      - (a, b)          § '-'(a, b)                  § a - b
      P(P)              § 'P'(P)                     § 'P'(P)
      '\\101\\\\0\\\\x0000042\\' § 'A\\x0\\B' § 'A\\x0\\B'
      """)
  void reads(String text, String plain, String infix) {
    assertThat(TermParser.printer().print(t(text))).isEqualTo(plain);
    assertThat(TermParser.infixPrinter().print(t(text))).isEqualTo(infix);
  }

  @Property(seed = "1", tries = 3000)
  void printingWithOperatorsThenParsingGivesTheEquationBack(@ForAll long seed) {
    Random random = new Random(seed);
    Equation<String> equation = Equation.of(term(random, 3), term(random, 3));
    String text =
        String.join(
            " = ",
            TermParser.infixPrinter().printAll(List.of(equation.left(), equation.right())).terms());
    for (Equation<String> read : eqs(text + "\n" + text)) {
      assertWithMessage(text).that(Equation.of(read.left(), read.right())).isEqualTo(equation);
    }
  }

  private static Term<String> term(Random random, int height) {
    List<String> names =
        List.of(
            "-", "+", "*", "^", "**", "mod", "=", ",", ";", "->", ":-", "?-", "\\+", "{}", "[|]",
            ":", "f", "1", "-1");
    int arity = height == 0 ? 0 : Math.min(2, random.nextInt(5));
    return SIG.app(
        names.get(random.nextInt(names.size())),
        Stream.generate(() -> term(random, height - 1)).limit(arity).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
      X=-1, Y=+(a,b), Z=<(a,b) § [X = -1, Y = +(a, b), Z = <(a, b)]
      X = a|-1 = Y             § [X = a, -1 = Y]
      X = -|Y = b|- = Z        § [X = -, Y = b, - = Z]
      X = a +|b                § [X = +(a, b)]
      X = 'a\\|b'              § [X = ab]
      {a} = X, {{b} = Y}       § [{}(a) = X, {}(b) = Y]
      MGU = a                  § [MGU = a]
      mgu(a) = X               § [mgu(a) = X]
      X =?(a), Y =?            § [X = ?(a), Y = ?]
      dif(a, b) = X            § [dif(a, b) = X]
      """)
  void tellsWhereAnEquationEnds(String lines, String equations) {
    assertThat(eqs(lines.replace('|', '\n')).toString()).isEqualTo(equations);
  }

  @Test
  void handsOverDisequalities() {
    List<Equation<String>> apart = new ArrayList<>();
    assertThat(TermParser.equations("dif(X, a)\nX = Y, Y ≠ b", apart::add)).hasSize(1);
    assertThat(apart.toString()).isEqualTo("[X = a, Y = b]");
  }

  @Test
  void longChainsOfOperatorsUseNoStack() {
    assertThat(distinctNodes(t("a" + "^a".repeat(200_000)))).isEqualTo(200_001);
    assertThat(distinctNodes(t("- ".repeat(200_000) + "a"))).isEqualTo(200_001);
  }

  @Test
  void aCutMayTouchAnOperator() {
    assertThat(TermParser.term("p:-!,a->!;!->b"))
        .isEqualTo(TermParser.term("p :- (!, a -> ! ; ! -> b)"));
    assertThat(TermParser.term("f(!=(a, b), !!)"))
        .isEqualTo(TermParser.term("f('!='(a, b), '!!')"));
  }

  @Test
  void aSignTakesItsArgumentsAsANameDoes() {
    for (String args : List.of("(a, b)", "(a, (b, c))", "((a, b), c)", "((a, b))", "(a, b, c)")) {
      assertThat(((App<String>) t("- " + args)).args())
          .isEqualTo(((App<String>) t("f " + args)).args());
    }
  }
}

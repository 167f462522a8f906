package dev.unify.syntax;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.eqs;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Generated;
import dev.unify.Term;
import dev.unify.match.Matching;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermParserTest extends Generated {
  @Property(seed = "110", tries = 300)
  void printingThenParsingGivesTheTermBack(@ForAll("terms") Term<String> term) {
    assertThat(t(TermParser.printer().print(term))).isEqualTo(term);
  }

  @Provide
  Arbitrary<String> oddNames() {
    return Arbitraries.of(
            "'", "\"", "\\", "1", "0", "-", ".", "[]", "[|]", "a", "X", " ", "\n", "\t", "\033",
            "é", "\u0301", "%", "😀")
        .list()
        .ofMaxSize(4)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "111", tries = 2000)
  void anyOperatorSurvivesPrinting(@ForAll("oddNames") String op) {
    Term<String> term = SIG.app(op, SIG.app(op), SIG.app(op, v("X")));
    assertThat(t(TermParser.printer().print(term))).isEqualTo(term);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          [a,b|T];                   [a, b | T]
          [a|[b|[]]].;               [a, b]
          '[|]'(a, b);               [a | b]
          f( 'a' , (B) /* c */ );    f(a, B)
          f (_, _, _X, _X);          f(_1, _2, _X, _X)
          f(007, -0, -12, 0x1F, 0o17, -0b11); f(7, 0, -12, 31, 15, -3)
          f(1.50, 1e3, -2.5e-10);    f(1.5, 1000.0, -2.5E-10)
          f(0'a, 0''', 0'\\n);       f(97, 39, 10)
          f('1', '[]', "it", '1.50'); f('1', '[]', "it", '1.50')
          'it''s \\x41\\\\u0042\\t';  'it\\'s AB\\t'
          =(+(a, -), \\=(b, c));     '='('+'(a, '-'), '\\\\='(b, c))
          función(Ñ, 猫, ǅ);          función(Ñ, 猫, ǅ)
          """)
  void reads(String text, String canonical) {
    assertThat(TermParser.printer().print(t(text))).isEqualTo(canonical);
  }

  @Test
  void constantsOfDifferentTypesDiffer() {
    assertThat(((App<String>) t("f(1, 1.0, '1', \"1\", '\"1\"', [], '[]')")).args())
        .containsNoDuplicates();
    assertThat(t("cafe\u0301")).isEqualTo(t("caf\u00e9"));
    assertThat(t("'\\a\\b\\f\\v\\r'")).isEqualTo(SIG.app("\007\b\f\013\r"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X = f(1), Y = 2",
        "X=f(1).Y=2.",
        "{X ≐ f(1), Y ≐ 2}",
        "{X = f(1)}\n{Y = 2}.",
        "\uFEFFX = f(1)\r\n\r\n\tY\u00A0=\u200B2\r\n",
        "% note\nX =\n f(\n1) % note\rY\n = 2,",
        "X = f(1) /* a\nb */ Y = 2",
        "MGU {X .= f(1), Y =.= 2}",
        "mgu({X ≟ f(1), Y =? 2}).",
        "MGU(X ?= f(1), Y=?2)",
        "MGU X = f(1), Y = 2",
        "?- X = f(1).\n?- Y = 2."
      })
  void readsEquationsHoweverTheyAreSeparated(String text) {
    assertThat(eqs(text).toString()).isEqualTo("[X = f(1), Y = 2]");
  }

  @Test
  void eachEquationKnowsItsSpan() {
    assertThat(eqs(" X = a % c\nf(Y) = b").stream().map(e -> e.origin(Span.class).get()).toList())
        .containsExactly(new Span(1, 6), new Span(11, 19));
    assertThat(eqs("X = a\n(Y) = b")).hasSize(2);
    assertThat(eqs("{}")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          f(a b) = c;     5;  expected ',' or ')', found 'b'
          f(a);           5;  expected '=', found the end of the input
          X = f();        7;  expected a term, found ')'
          X == Y;         3;  expected '=', found '=='
          X \\= Y;        3;  '\\=' is not supported
          dif(X, Y);      1;  expected an equation, found a disequality
          X = a b;        7;  expected ',', '.' or a new line after the equation, found 'b'
          X = [a|b,c];    9;  expected ']', found ','
          X = [a b];      8;  expected ',', '|' or ']', found 'b'
          X = (a = b = c); 12; '=' does not chain with the operator before it
          X = a -> b;     7;  expected ',', '.' or a new line after the equation, found '->'
          {X = a;         7;  expected ',' or '}', found the end of the input
          {X = a,;        8;  expected '}', found the end of the input
          {X = a} b;      9;  expected the end of the input, found 'b'
          X = 'abc;       5;  expected a closing ' on this line
          X = '\\q';      6;  expected an escape such as \\n, \\\\, \\' or \\x41\\
          X = '\\xFFFFFF'; 6; expected an escape such as \\n, \\\\, \\' or \\x41\\
          X = 0';         7;  expected a character after 0'
          X = 1e999;      5;  this floating-point number is too large
          X = a /* b;     7;  expected */ to close this comment
          X = a\033b;     6;  expected ',', '.' or a new line after the equation, found U+001B
          _(a) = b;       1;  expected an operator before '(', found a variable
          """)
  void saysWhereAndWhatWasExpected(String text, int column, String reason) {
    SyntaxException error = assertThrows(SyntaxException.class, () -> eqs(text));
    assertThat(error.reason()).startsWith(reason);
    assertThat(error.column()).isEqualTo(column);
    assertThat(error.offset()).isEqualTo(column - 1);
  }

  @Test
  void theMessageHasTheLineAndACaret() {
    assertThat(assertThrows(SyntaxException.class, () -> t("f(a,\r\n\tg(b)) c")))
        .hasMessageThat()
        .isEqualTo(
            "line 2, column 8: expected the end of the input, found 'c'\n2 |  g(b)) c\n  |        ^");
    assertThat(t("0x" + "0".repeat(1000))).isEqualTo(t("0"));
    assertThrows(SyntaxException.class, () -> t("0x" + "0".repeat(1001)));
  }

  @Property(seed = "7", tries = 5000)
  void aMutatedTextGivesAValueOrAnErrorWithAPosition(@ForAll Random random) {
    List<String> bits =
        List.of(
            "(",
            ")",
            "[",
            "]",
            "|",
            "{",
            "}",
            ",",
            ".",
            "=",
            "≐",
            "'",
            "\"",
            "\\",
            "\\x",
            "\\u",
            "0'",
            "0x",
            "e",
            "-",
            "_",
            "%",
            "/*",
            "*/",
            "\n",
            "\r",
            "\0",
            "\uD83D",
            "99999999999");
    StringBuilder text =
        new StringBuilder(
            "{f(X, 'a\\n\\x41\\', [1, -2.5e3 | T]) = g(_, \"s\"). % c\n Y ≐ /* d */ [], é = 0x1F}");
    for (int edits = random.nextInt(4); edits >= 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          at + random.nextInt(4),
          random.nextBoolean() ? "" : bits.get(random.nextInt(bits.size())));
    }
    try {
      for (Equation<String> equation : TermParser.equations(text.toString())) {
        String printed = TermParser.printer().print(equation.left());
        assertThat(Matching.isVariant(TermParser.term(printed), equation.left())).isTrue();
      }
    } catch (SyntaxException e) {
      assertThat(e.offset()).isAtMost(text.length());
      assertThat(e).hasMessageThat().contains("^");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "f(A) and f(b); 'and'",
        "(c => A) = B; '=>'",
        "A => c; '=>'",
        "A = b 1234; '1234'",
        "A ~> b; '~>'"
      })
  void aRefusalQuotesTheWholeWordOrSymbol(String text, String found) {
    assertThat(assertThrows(SyntaxException.class, () -> TermParser.equations(text)).reason())
        .endsWith("found " + found);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UNIFY(f(X), (a, b)), Y = c",
        "unify(f(X), (a, b))\nUnify(Y, c).",
        "Unify {f(X) = (a, b), Y = c}",
        "mgu(f(X), (a, b)). (Y = c)",
        "{(f(X) = (a, b)), ((Y ≐ c))}",
        "(f(X) = (a, b), Y = c)",
        "UNIFY({(f(X)) = (a, b)\n(Y)\n = c})"
      })
  void readsTheWaysThatTextbooksPoseAProblem(String text) {
    assertThat(TermParser.equations(text).toString())
        .isEqualTo(TermParser.equations("f(X) = (a, b), Y = c").toString());
  }

  @Test
  void aTitleOrAParenthesisThatIsPartOfASideStaysThere() {
    assertThat(TermParser.equations("unify(a, b) = X, (a = b) = unify, unify = Y").toString())
        .isEqualTo("[unify(a, b) = X, =(a, b) = unify, unify = Y]");
    assertThat(
            assertThrows(SyntaxException.class, () -> TermParser.equations("UNIFY(a, b, c)"))
                .reason())
        .startsWith("expected ')' after the two terms, found ','");
  }

  @ParameterizedTest
  @CsvSource({
    "2.0e23, 2.0E23",
    "-2e23, -2.0E23",
    "1e23, 1.0E23",
    "0.0, 0.0",
    "100.0, 100.0",
    "0.001, 0.001",
    "0.0009, 9.0E-4",
    "1e7, 1.0E7",
    "5e-324, 4.9E-324",
    "0.30000000000000004, 0.30000000000000004"
  })
  void aFloatHasOneSpellingOnEveryJdk(String written, String spelling) {
    assertThat(TermParser.printer().print(t(written))).isEqualTo(spelling);
    assertThat(t("'" + spelling + "'")).isNotEqualTo(t(written));
  }

  @Test
  void aChosenVariableMayEndInPrimesAndSubscriptsThatTouchIt() {
    Predicate<String> isVariable = name -> name.startsWith("x");
    assertThat(TermParser.term("f(x', x₀, x₉')", isVariable).variables())
        .containsExactly(v("x'"), v("x₀"), v("x₉'"));
    assertThrows(SyntaxException.class, () -> TermParser.term("x ₁", isVariable));
    assertThrows(SyntaxException.class, () -> TermParser.term("y₁", isVariable));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " reads as ",
      quoteCharacter = '`',
      value = {
        "f(0'a , b) reads as f(97, b)",
        "+ (a, b) reads as '+'(a, b)",
        "- ((a), [b]) reads as '-'(a, [b])",
        "\\ (a, b) reads as '\\\\'(','(a, b))"
      })
  void aCornerOfTheSyntax(String written, String plain) {
    assertThat(t(written)).isEqualTo(t(plain));
  }

  @Test
  void aQuotedTextGoesOnAfterAnyLineBreak() {
    assertThat(t("'a\\\r\nb\\\nc'")).isEqualTo(t("abc"));
  }

  @Test
  void aPrefixOperatorBeforeASignIsASide() {
    assertThat(eqs("- ?= X").get(0).left()).isEqualTo(SIG.app("-"));
  }

  @Test
  void onlyFourBracketsMayEncloseEquations() {
    assertThat(eqs("(({(X = a)}))")).hasSize(1);
    assertThrows(SyntaxException.class, () -> eqs("((({(X = a)})))"));
  }

  @Test
  void chosenVariablesArePrintedSoThatTheyAreReadBack() {
    Predicate<String> isVariable = Set.of("x", "y")::contains;
    Equation<String> read =
        TermParser.equations("\nKnows(John, x, 'y', y(_)) = x", isVariable, null).get(0);
    assertThat(TermParser.printer(isVariable).print(read.left()))
        .isEqualTo("Knows(John, x, 'y', y(_1))");
    assertThat(assertThrows(SyntaxException.class, () -> eqs("X = a\nY")).line()).isEqualTo(2);
  }
}

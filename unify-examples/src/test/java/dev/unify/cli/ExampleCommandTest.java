package dev.unify.cli;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      (let id (fn x x) (record n (id 1) s (id "a"))) @ {n, s: Int, Text}
      (fn id (record n (id 1) s (id "a")))           @ 1:27: cannot unify Int with Text
      (the (-> a (-> b a)) (fn x (fn y x)))          @ a -> b -> a
      (the (-> a a) (fn x 1))                        @ 1:15: cannot unify a with Int
      (fn y (the (-> a a) (fn x y)))                 @ 1:21: binding b to a would let the rigid variable a escape
      ((fn p (get p y)) (record x 1 y "a"))          @ Text
      ((fn p (get p z)) (record x 1 y "a"))          @ 1:15: {x, y: Int, Text} has no field z
      (fn p (get p x))                               @ 1:14: the type of this record is never known
      (fn x (join x "a"))                            @ Text -> Text
      (join 1 "a")                                   @ 1:1: 0 overloads
      (fn x (join x x))                              @ 1:7: 2 overloads
      """)
  void theCompilerChecks(String program, String answer) {
    assertThat(Run.of("example", "compiler").out()).contains("> " + program + "\n" + answer);
  }

  @Test
  void theLogicEngineBacktracks() {
    String out = Run.of("example", "logic").out();
    assertThat(out)
        .startsWith(
            """
        ?- append(Front, Back, [1, 2])
           append([], [1, 2], [1, 2])
           append([1], [2], [1, 2])
           append([1, 2], [], [1, 2])
        ?- member(""");
    assertThat(out).endsWith("?- same(X, f(X))\n   no\n");
  }

  @Test
  void theLawsCatchABrokenUnifier() {
    JsonArray lines = Run.of("example", "laws", "--format", "json").json().getAsJsonArray("lines");
    assertThat(lines).hasSize(3);
    assertThat(lines.get(0).getAsString()).isEqualTo("holds: theSolverKeepsTheLaws");
    assertThat(lines.get(1).getAsString()).isEqualTo("holds: aRenamedCopyIsAVariant");
    assertThat(lines.get(2).getAsString()).contains("soundness is broken");
  }

  @Test
  void refusesAnUnknownExample() {
    Run.of("example", "other").assertRefused("choose compiler, logic or laws");
  }
}

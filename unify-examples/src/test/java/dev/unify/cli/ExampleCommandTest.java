package dev.unify.cli;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleCommandTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "has : Eq a => a -> List a -> Bool\n  12:6 Nil[a]\n  13:7 Cons[a]\n  13:25 ==[a] with <Eq a>",
        "atMost : Ord a => a -> a -> Bool\n  15:24 <[a] with <Ord a>\n  15:51 has[a] with <Ord a>.Eq",
        "  3:46 has[List Int] with eqList(eqInt)",
        "far : Point\n  error 8:18: the field y differs",
        "origin : Point\nsum : Number a => {x : a, y : a | b} -> a",
        "size : Float\n  6:14 sum[Float, {name : Text}] with numberFloat\n  6:19 label[Point]",
        "one : Int",
        "  3:60 wrap[List Int]\n  3:66 wrap[Int]",
        "  error 2:14: no field z in {x : Float, y : Float}",
        "  error 3:19: no instance Eq Text, for Eq (List Text)\n    because of 3:15, 3:20, 3:25, 3:19",
        "    expected Int -> List «Text»\n    found    Int -> List «Int»",
        "same : a -> Bool\n  error 6:25: the annotation lacks Eq a",
        "  error 7:15: ambiguous type: nothing decides Eq a",
        "    expected {z : a | b}, got Point",
        "  error 4:35: expected Text, got Int",
        "  error 5:27: expected Point, got Text",
        "  error 8:18: the field y differs\n    expected Float, got Text",
        "  error 10:47: expected Text, got number\n    because of 10:35, 10:47",
        "any : a -> a\n  hole 6:28 : a -> a\n    fits any, id",
        "grow : Number a => a -> a\n  hole 7:31 : a -> a\n    fits any, double, grow, id",
        "  hole 8:26 : Int\n    fits one",
        "later : ?\n  9:15 +[?] with ?",
        "eval : Expr a -> a\n  12:17 +[Int] with numberInt",
        "  13:7 Same[b]\n  13:18 ==[b] with <Eq b>",
        "three : Int",
        "twice : Expr a -> a -> a\n  18:62 +[a] with numberInt",
        "  error 3:40: the hidden type b would escape from its branch",
        "  error 4:70: expected a, got Int\n    in this branch, a is Bool",
        "  error 5:63: this match needs an annotation: Int fits in this branch, but another may need another type",
        "  error 6:31: this match needs an annotation: the type of its subject must be known first",
        "  error 7:51: this branch is dead: its pattern needs Int, but the subject has Bool"
      })
  void theCompilerPrints(String lines) {
    assertThat(Run.of("example", "compiler").out()).contains("\n" + lines + "\n");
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

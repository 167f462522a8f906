package dev.unify.types;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.types.Inferring.at;
import static dev.unify.types.Inferring.errors;
import static dev.unify.types.Inferring.infer;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.syntax.Source;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeErrorTest {
  @Test
  void pointsAtBothArgumentsOfTheTextbookFailure() {
    String program = "if true then x 2 else x true";
    TypeError error = Iterables.getOnlyElement(((Inference.IllTyped) infer(program)).errors());
    assertThat(error.expected()).hasValue(Types.nat());
    assertThat(error.found()).hasValue(Types.bool());
    assertThat(error.explain(Source.of(program)))
        .isEqualTo(
            """
            line 1, column 25: `x` takes Nat, but this argument is Bool
            1 | if true then x 2 else x true
              |                - `x` is given Nat here
              |                         ^^^^ expected Nat, found Bool""");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          if 1 then 2 else 3          @ 1     @ the condition of an `if` must be Bool, but this is Nat
          if true then 2 else []      @ []    @ the branches of this `if` disagree: `then` gives Nat, but `else` gives List a
          [1; true; false]            @ true  @ a list holds one type: the first element is Nat, but this one is Bool
          let f x y = y + 1 in f 0 [] @ []    @ `f` takes Nat as argument 2, but this argument is List a
          succ 1 2                    @ succ 1 @ `succ` is given too many arguments: this is already Nat, not a function
          true 2                      @ true  @ this is Bool, not a function, so it cannot take an argument
          1 + fst                     @ fst   @ `+` works on Nat, but this is a * b -> a
          1 :: 2                      @ 2     @ the right side of `::` must be List Nat, but this is Nat
          1 = true                    @ true  @ a comparison needs one type on both sides, but has Nat and Bool
          match 1 with [] -> 0        @ []    @ this pattern matches List a, but the value is Nat
          (fst : List _)              @ fst   @ this is declared as List a, but it is b * c -> b
          let (a, b) = 1 in a         @ 1     @ the left side of this `let` needs a * b, but the value is Nat
          fun f -> f f                @ f     @ this needs an infinite type: a would have to be a -> b
          oops + oops                 @ oops  @ `oops` is not defined
          """)
  void saysWhatIsWrongAndWhere(String program, String place, String message) {
    TypeError error = Iterables.getOnlyElement(errors(program));
    assertThat(error.message()).isEqualTo(message);
    assertThat(at(program, error.span())).isEqualTo(place);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          let f x = f x                @ to use `f` in its own definition, write `let rec`
          let length = 1 in lenght     @ did you mean `length`?
          TRUE                         @ did you mean `true`?
          λx : T1. x                   @ for a type variable, write it in lower case, or give --variables=T
          λx : Int. x                  @ did you mean `Nat`?
          succ + 1                     @ this is a function, so it may be missing an argument
          let f x y = x + y in f (1, 2) @ to pass several arguments, write `f a b`; `f (a, b)` passes one tuple
          (fun (a, b) -> a + b) (1, true) @ the parts that disagree are Nat and Bool
          """)
  void hints(String program, String hint) {
    assertThat(Iterables.getOnlyElement(errors(program)).hints()).containsExactly(hint);
  }

  @Test
  void namesOnlyThePlacesThatForceTheClash() {
    String program = "fun x y z -> (z + 1, x = y, y * 2, if x then 0 else z)";
    TypeError error = Iterables.getOnlyElement(errors(program));
    assertThat(
            Lists.transform(error.related(), label -> label.span().start() + ": " + label.text()))
        .containsExactly(
            "25: this is Nat, and is compared with `x`", "28: `*` needs this to be Nat");
  }

  @Test
  void reportsIndependentErrorsWithoutCascades() {
    String program =
        """
        let f x = if x then x + 1 else 0
        let g = f 1 + f true
        let h = (missing 1, missing true, (1 2) 3, (if true then 1 else []) :: [true])
        let k = g :: succ false""";
    assertThat(Lists.transform(errors(program), error -> at(program, error.span())))
        .containsExactly("x", "missing", "1", "[]", "false")
        .inOrder();
  }

  @Test
  void warnsOfAFreeNameThatIsOneSlipFromAPrimitive() {
    List<String> warnings = new ArrayList<>();
    Expr expr = ExprParser.parse("λprd. (suc (suc 0), Fix prd, total, 1 + true)");
    assertThat(
            AlgorithmW.infer(
                expr,
                Environment.standard(),
                warning -> warnings.add(warning.span().start() + ": " + warning.text())))
        .isInstanceOf(Inference.IllTyped.class);
    assertThat(warnings)
        .containsExactly(
            "7: `suc` is read as a free name; did you mean `succ`?",
            "20: `Fix` is read as a free name; did you mean `fix`?");
  }
}

package dev.unify.types;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.types.Inferring.at;
import static dev.unify.types.Inferring.errors;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlameTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          let f x : Bool = if x then 0 else true           # 0    # this is declared as Bool, but it is Nat
          let f l : Nat = match l with [] -> true | _ -> 1 # true # this is declared as Nat, but it is Bool
          let b : Bool = let y = 1 in if true then y else false # y # the left side of this `let` needs Bool, but the value is Nat
          ([0; true] : bool list)                          # 0    # by the declared type, this must be Bool, but it is Nat
          let l : bool list = [true; 0]                    # 0    # by the declared type, this must be Bool, but it is Nat
          (0 :: [true] : bool list)                        # 0    # by the declared type, this must be Bool, but it is Nat
          ((1, [2; 3]) : Nat * List Bool)                  # 2    # by the declared type, this must be Bool, but it is Nat
          (fun x -> if x then [] else 1 : Bool -> Nat)     # []   # by the declared type, this must be Nat, but it is List a
          (fun (a, b) -> a : Nat -> Nat)                   # (a, b) # by the declared type, this must be Nat, but it is a * b
          succ (if true then false else 1)                 # false # `succ` takes Nat, but this argument is Bool
          fun f -> (f 1, f (if true then [] else 2))       # []   # `f` takes Nat, but this argument is List a
          (fun f -> f 1 + 1) (function 0 -> true | n -> n) # true # as part of an argument of the function, this must be Nat, but it is Bool
          1 + (match [] with [] -> true | _ -> 2)          # true # `+` works on Nat, but this is Bool
          if (if true then 1 else false) then 2 else 3     # 1    # the condition of an `if` must be Bool, but this is Nat
          if true then 1 else if true then [] else 3       # []   # the branches of this `if` disagree: `then` gives Nat, but `else` gives List a
          [(1, 2); (3, true)]                              # true # to agree with the list's first element, this must be Nat, but it is Bool
          (fun x -> x) [1; true]                           # true # a list holds one type: the first element is Nat, but this one is Bool
          ([1; true] : a list)                             # true # a list holds one type: the first element is Nat, but this one is Bool
          function 0 -> 1 | _ -> true                      # true # the cases of this `function` disagree: the first gives Nat, but this one gives Bool
          function 0 -> 1 | true -> 2                      # true # this pattern matches Bool, but the function takes Nat
          true mod 2                                       # true # `mod` works on Nat, but this is Bool
          true && 2                                        # 2    # `&&` works on Bool, but this is Nat
          [1] @ [true]                                     # true # as part of an operand of `@`, this must be Nat, but it is Bool
          1 >= true                                        # true # a comparison needs one type on both sides, but has Nat and Bool
          true |> isZero                                   # true # `isZero` takes Nat, but this argument is Bool
          µn : Nat. true                                   # true # as part of an argument of `µ`, this must be Nat, but it is Bool
          """)
  void blamesTheInnermostWrongPlace(String program, String place, String message) {
    TypeError error = Iterables.getOnlyElement(errors(program));
    assertThat(error.message()).isEqualTo(message);
    assertThat(at(program, error.span())).isEqualTo(place);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fun x -> (x + 1, not x)",
        "fun x -> (x + 1, let z = x in not z)",
        "fun x -> (x + 1, let f y = (y, x) in not (snd (f 0)))",
        "let g x = (x + 1, let z = x in let w = z in not w)"
      })
  void pointsThroughALetAtWhatDecidedTheType(String program) {
    TypeError error = Iterables.getOnlyElement(errors(program));
    assertThat(Lists.transform(error.related(), label -> label.span().start()))
        .contains(program.indexOf("x + 1"));
  }

  @Test
  void showsTheDeclaration() {
    String program = "let f x : Bool = if x then 0 else true";
    assertThat(errors(program).get(0).explain(Source.of(program)))
        .isEqualTo(
            """
            line 1, column 28: this is declared as Bool, but it is Nat
            1 | let f x : Bool = if x then 0 else true
              |         -------- the type is declared here
              |                            ^ expected Bool, found Nat""");
  }

  @Test
  void showsWhatBoundTheVariableThatAnExpectationCameThrough() {
    String program = "fun p -> (p = (1, 2), p = (3, true))";
    assertThat(
            Lists.transform(errors(program).get(0).related(), label -> at(program, label.span())))
        .containsExactly("p", "(1, 2)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let rec g a b = g b (a rem b)",
        "7 div 2",
        "fun a -> a = 0 orelse a = 1",
        "fun a b -> a + 1 > 0 andalso b + 1 <> 2 && true",
        "succ o pred",
        "fun l -> (1 :: l) append [2] @ l",
        "let x = nothing in (x + 1, not x)",
        "true nothing"
      })
  void anUndefinedNameCausesNoOtherError(String program) {
    assertThat(Lists.transform(errors(program), TypeError::kind))
        .containsExactly(TypeError.Kind.UNBOUND_NAME);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nothing + true",
        "7 div (1 + true)",
        "not (succ nothing)",
        "7 div 2 && 3",
        "[nothing; 1; true]"
      })
  void anUndefinedNameHidesNoErrorOfAnotherCause(String program) {
    assertThat(Lists.transform(errors(program), TypeError::kind))
        .containsExactly(TypeError.Kind.UNBOUND_NAME, TypeError.Kind.MISMATCH);
  }
}

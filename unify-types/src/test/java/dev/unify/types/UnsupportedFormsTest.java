package dev.unify.types;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unify.syntax.SyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnsupportedFormsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          let n l = Array.length l                    # Array       # a module
          let a = 1 open Printf let b = 2             # open        # a module
          module M = struct end                       # module      # a module
          let open Printf in 1                        # open        # a module
          type t = int                                # type        # a type declaration
          let a = 1 type ('k, 'v) t = A               # type        # a type declaration
          data Tree a = Leaf                          # data        # a type declaration
          function Some x -> x | None -> 0            # Some        # a constructor with an argument
          function x :: _ when x = 1 -> 0 | _ -> 1    # when        # a guard
          function 0 | 1 -> true                      # | 1         # an or-pattern
          match l with [(0 | 1)] -> 0                 # | 1         # an or-pattern
          match l with _ :: _ as m -> m               # as          # `as`
          f { x = 1 }                                 # {           # a record
          let f { x } = x                             # {           # a record
          fun p -> 1 + p.x                            # p.x         # a record
          fun (p : { x : Nat }) -> p                  # {           # a record
          f "a (* b"                                  # "           # a string literal
          function "" -> 0                            # "           # a string literal
          x = 'c'                                     # '           # a character
          1 + 2.5                                     # 2           # a float
          1 + -2                                      # -           # negation
          let f () = 1                                # ()          # the value `()`
          a == b                                      # ==          # this operator
          fun (x : 'a option) -> x                    # option      # a type after its argument
          fun (x : Queue.t) -> x                      # Queue       # a module
          exception Empty                             # exception   # an exception
          if a then raise (Failure x) else 0          # raise       # an exception
          1 + try f x with _ -> 0                     # try         # an exception
          function [] -> failwith "empty"             # failwith    # an exception
          (f : forall a. a -> a)                      # forall      # `forall`
          λf : ∀a. a. f                               # ∀           # `forall`
          let f : 'a 'b. 'a -> 'b = g                 # 'a          # `forall`
          """)
  void namesTheFormAtItsFirstToken(String program, String token, String form) {
    SyntaxException error = assertThrows(SyntaxException.class, () -> ExprParser.parse(program));
    assertThat(error.reason()).startsWith(form);
    assertThat(error.reason()).contains("is not supported");
    assertThat(error.offset()).isEqualTo(program.indexOf(token));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "λX.λY.X Y",
        "λx:Nat.x",
        "fun type t -> type t = 1",
        "fun raise X -> raise X",
        "let open X = X in open 1",
        "let rec f x = match try x with y -> y and try x = x in f",
        "(data x = 1, open door, raise 1, try 2, type)",
        "fun when as -> match when with as -> as",
        "fun (x : forall) -> x"
      })
  void leavesTheProgramsOwnNamesAlone(String program) {
    assertThat(Inferring.infer(program)).isInstanceOf(Inference.Typed.class);
  }

  @Test
  void aRecordIsNoSetOfEquations() {
    assertThat(
            assertThrows(SyntaxException.class, () -> TypeParser.equations("{x : a} = b")).reason())
        .startsWith("a record");
  }
}

package dev.unify.types;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.unify.types.Inferring.typeOf;
import static dev.unify.types.Inferring.typed;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.syntax.Span;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgorithmWTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          λf. λx. f (f x)                                     @ (a -> a) -> a -> a
          fix (λf. λn. if iszero(n) then 0 else f pred(n))    @ Nat -> Nat
          fun (a, b) -> (snd (a, b), fst (a, b))              @ a * b -> b * a
          (1, (true, []), [[2]])                              @ Nat * (Bool * List a) * List (List Nat)
          fun x y -> x = y                                    @ a -> a -> Bool
          fun x y -> x * 2 - 1 < y                            @ Nat -> Nat -> Bool
          let rec map f l = match l with [] -> [] | h :: t -> f h :: map f t @ (a -> b) -> List a -> List b
          fun p -> match p with (0, [x; _]) -> x | (_, _) -> true @ Nat * List Bool -> Bool
          let rec even n = if n = 0 then true else odd (n - 1) and odd n = even n in odd @ Nat -> Bool
          let (f, g) = ((fun x -> x), []) in (f 1, f true, 1 :: g, true :: g) @ Nat * Bool * List Nat * List Bool
          let x = 1 in let x = true and y = x in (x, y)       @ Bool * Nat
          let f = (fun x -> x) (fun x -> x) in (f 1, f true)  @ Nat * Bool
          (fun x -> x : 'a -> Nat)                            @ Nat -> Nat
          fun (x : a) (y : a) (z : _) (w : _) -> 0            @ a -> a -> b -> c -> Nat
          let id (x : a) : a = x in (id 1, id true)           @ Nat * Bool
          fun (x : a) -> let y = (1 : a) in x                 @ Nat -> Nat
          let succ = fun x -> x in succ(true)                 @ Bool
          let x = 1 ;; x :: []                                @ List Nat
          let f x = let y = x in y ;; (f 1, f true)           @ Nat * Bool
          fun x -> x x                                        @ INFINITE_TYPE
          1 2                                                 @ NOT_A_FUNCTION
          let rec f x = f 1 + f true in f                     @ MISMATCH
          let rec f x = 1 and f y = 2 in f                    @ DUPLICATE_NAME
          ([] : Set Nat)                                      @ UNKNOWN_TYPE
          """)
  void infers(String program, String type) {
    assertThat(typeOf(program)).isEqualTo(type);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          composed backwards            @ fun f g x -> g (f x) (succ (f 1)) @ (Nat -> Nat) -> (Nat -> Nat -> a) -> Nat -> a
          not carried between branches  @ fun x -> if true then succ x else (if x then 1 else 2) @ MISMATCH
          not carried from a condition  @ fun x -> if x then x else x @ Bool -> Bool
          held variable generalized     @ fun x -> let y = x in (succ y, if y then 1 else 2) @ MISMATCH
          held through a later equation @ fun f -> let g = fun y -> f y in (g 1, g true) @ MISMATCH
          free variable generalized     @ let y = x in (succ y, if y then 1 else 2) @ MISMATCH
          last unification of let rec   @ let rec f x = if true then x else f 1 in f @ Nat -> Nat
          last occurs check of let rec  @ let rec f x = f in f @ INFINITE_TYPE
          let rec not generalized       @ let rec id x = x in (id 1, id true) @ Nat * Bool
          """)
  void avoidsAFaultThatOthersShipped(String fault, String program, String type) {
    assertWithMessage(fault).that(typeOf(program)).isEqualTo(type);
  }

  @Test
  void noFreshNameCollidesWithTheCallers() {
    for (String name : List.of("a", "t1", "_", "_1")) {
      Environment environment =
          Environment.standard().withValue("held", Scheme.monomorphic(Var.named(name)));
      assertThat(typeOf("fun (x : a) (y : t1) -> (held + 1, x, y)", environment))
          .isEqualTo("a -> b -> Nat * a * b");
    }
  }

  @Test
  void givesTheTextbookJudgment() {
    assertThat(typed("if true then succ(x y) else x(succ(y))").toString())
        .isEqualTo("{x : Nat → Nat, y : Nat} ▷ if true then succ(x y) else x succ(y) : Nat");
  }

  @Test
  void annotatesEveryBinderOnce() {
    assertThat(
            typed("let f (x : t) = match x with (_, y) -> (y : u) in fun z -> f (z, 1)").toString())
        .isEqualTo(
            "∅ ▷ let (f : a × b → b) = λx : a × b. match x with ((_ : a), (y : b)) -> (y : b) in"
                + " λz : c. f (z, 1) : c → Nat");
  }

  @Test
  void tellsTheTypeAtASpan() {
    Inference.Typed typed = typed("let id x = x in id [true]");
    assertThat(typed.typeAt(new Span(4, 6)).map(Types::format)).hasValue("a -> a");
    assertThat(typed.typeAt(new Span(16, 18)).map(Types::format))
        .hasValue("List Bool -> List Bool");
    assertThat(typed.typeAt(new Span(21, 21)).map(Types::format)).hasValue("Bool");
    assertThat(typed.typeAt(new Span(0, 99))).isEmpty();
  }

  @Test
  void listsTopLevelDefinitionsWithWhatLaterOnesTellOfTheContext() {
    Inference.Typed typed = typed("let id x = x\nlet (a, b) = (free, 1)\nlet c = a + id 1");
    assertThat(Lists.transform(typed.definitions(), d -> d.name() + " : " + Types.format(d.type())))
        .containsExactly("id : a -> a", "a : Nat", "b : Nat", "c : Nat")
        .inOrder();
    assertThat(typed.context()).containsExactly("free", Types.nat());
  }

  @Test
  void takesTheCallersConstructorsAndPrimitives() {
    Environment environment =
        Environment.standard()
            .withType(new TypeOp("Text", 0))
            .withPrimitive("some", TypeParser.type("a -> Option a"))
            .withValue("cell", Scheme.monomorphic(TypeParser.type("List r")))
            .closed();
    assertThat(typeOf("fun (t : Text) -> (some t, (some 1 : Option _))", environment))
        .isEqualTo("Text -> Option Text * Option Nat");
    assertThat(typeOf("(some 1 : Option)", environment)).isEqualTo("UNKNOWN_TYPE");
    assertThat(typeOf("none", environment)).isEqualTo("UNBOUND_NAME");
    assertThat(typeOf("let a = 1 :: cell let b = true :: cell", environment)).isEqualTo("MISMATCH");
    assertThat(
            ((Inference.Typed) AlgorithmW.infer(ExprParser.parse("1 :: cell"), environment))
                .context())
        .containsExactly("cell", Types.list(Types.nat()));
    assertThrows(
        IllegalArgumentException.class, () -> environment.withType(new TypeOp("Option", 2)));
  }

  @Test
  void infersATreeBuiltByHandThatSharesItsNodes() {
    Span nowhere = new Span(0, 0);
    Expr x = new Expr.Name("x", nowhere);
    Expr id = new Expr.Lambda(x, x, nowhere);
    Expr pair =
        new Expr.Tuple(
            List.of(id, new Expr.Apply(id, new Expr.Bool(true, nowhere), nowhere)), nowhere);
    assertThat(AlgorithmW.infer(pair).toString())
        .isEqualTo("∅ ▷ ((λx : a. x), (λx : Bool. x) true) : (a → a) × Bool");
    assertThrows(IllegalArgumentException.class, () -> new Expr.Lambda(id, x, nowhere));
  }

  @Test
  void aWeakVariableOfAnotherSolverIsNotGeneralized() {
    Solver<TypeOp> solver = new Solver<>();
    Environment weak =
        Environment.standard()
            .withValue("r", solver.keepMonomorphic(solver.inLevel(solver::fresh)));
    assertThat(AlgorithmW.infer(ExprParser.parse("let y = r in (y + 1, if y then 1 else 2)"), weak))
        .isInstanceOf(Inference.IllTyped.class);
  }

  @Test
  void anEnvironmentRefusesASchemeThatTheLanguageCannotSay() {
    Var<TypeOp> a = Var.named("a");
    Term<TypeOp> list = Types.list(a);
    for (Scheme<TypeOp> scheme :
        List.of(
            Scheme.of(List.of(a), List.of(list), a),
            Scheme.of(List.of(), List.of(), a, Map.of(a, list)))) {
      assertThat(
              assertThrows(
                  IllegalArgumentException.class,
                  () -> Environment.standard().withValue("odd", scheme)))
          .hasMessageThat()
          .startsWith("the scheme of odd has");
    }
  }

  @Test
  void theContextKeepsAQuantifiedVariableApartFromAnotherValuesFreeOne() {
    Var<TypeOp> a = Var.named("a");
    Environment environment =
        Environment.standard()
            .withValue("s", Scheme.monomorphic(a))
            .withValue("k", Scheme.of(List.of(a), Types.arrow(a, Var.named("r"))));
    Inference typed = AlgorithmW.infer(ExprParser.parse("(s + 1, k true)"), environment);
    assertThat(Maps.transformValues(((Inference.Typed) typed).context(), Types::format))
        .containsExactly("s", "Nat", "k", "a -> b");
  }
}

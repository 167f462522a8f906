package dev.unify.types;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.types.Derivation.Rule;
import dev.unify.types.Derivation.Step;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivationTest {
  private static Derivation derive(String program) {
    return Derivation.of(ExprParser.parse(program));
  }

  @Test
  void followsTheTextbookExample() {
    List<Step> steps = derive("if true then succ(x y) else x(succ(y))").steps();
    Step last = Iterables.getLast(steps);
    assertThat(Lists.transform(last.premises(), i -> steps.get(i).judgment().get().toString()))
        .containsExactly(
            "∅ ▷ true : Bool",
            "{x : a → Nat, y : a} ▷ succ(x y) : Nat",
            "{x : Nat → a, y : Nat} ▷ x succ(y) : a")
        .inOrder();
    assertThat(last.equations().toString())
        .isEqualTo("[->(t2, Nat) = ->(Nat, t6), t2 = Nat, Nat = t6, Bool = Bool]");
    assertThat(last.mgu().orElseThrow().toString()).isEqualTo("{t2 = Nat, t6 = Nat}");
    assertThat(last.judgment().get().context().keySet()).containsExactly("x", "y").inOrder();
  }

  @Test
  void stopsAtTheRuleThatFails() {
    Derivation derivation = derive("succ(if true then x 2 else x true)");
    assertThat(derivation.conclusion()).isEmpty();
    assertThat(Iterables.getLast(derivation.steps()).rule()).isEqualTo(Rule.IF);
  }

  @Test
  void treatsAShadowedOperatorAsAVariable() {
    assertThat(Lists.transform(derive("fix(λpred. λy. iszero(pred 0))").steps(), Step::rule))
        .containsExactly(
            Rule.VARIABLE,
            Rule.CONSTANT,
            Rule.APPLICATION,
            Rule.ISZERO,
            Rule.ABSTRACTION,
            Rule.ABSTRACTION,
            Rule.FIX)
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          1 1 (let x = 1 in x) @ `let`
          f (1, 2)             @ tuples
          1 + 2                @ infix operators
          fst x                @ `fst`
          f succ               @ `succ` without an argument
          λx : Nat. x          @ a parameter that is not a plain name
          """)
  void saysWhatItDoesNotCover(String program, String form) {
    assertThat(assertThrows(Derivation.NotCoveredException.class, () -> derive(program)))
        .hasMessageThat()
        .startsWith("derivations do not cover " + form + ";");
  }
}

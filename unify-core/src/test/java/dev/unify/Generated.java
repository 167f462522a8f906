package dev.unify;

import static dev.unify.Fixtures.GENERATORS;

import dev.unify.testing.Problem;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

/** Supplies the test kit's generators to the properties of a subclass. */
public abstract class Generated {
  @Provide
  protected Arbitrary<Term<String>> terms() {
    return GENERATORS.terms();
  }

  @Provide
  protected Arbitrary<Term<String>> anyTerms() {
    return Arbitraries.oneOf(List.of(GENERATORS.terms(), GENERATORS.sharedTerms()));
  }

  @Provide
  protected Arbitrary<Substitution<String>> substitutions() {
    return GENERATORS.substitutions();
  }

  @Provide
  protected Arbitrary<Problem<String>> problems() {
    return Arbitraries.frequencyOf(
        List.of(Tuple.of(9, GENERATORS.problems()), Tuple.of(1, GENERATORS.sharedProblems())));
  }

  @Provide
  protected Arbitrary<Problem<String>> sharedProblems() {
    return GENERATORS.sharedProblems();
  }

  /** Equations over few variables, whose verdict nobody planned. */
  @Provide
  protected Arbitrary<List<Equation<String>>> unplanned() {
    Arbitrary<Term<String>> variables =
        Arbitraries.of("A", "B", "C", "D", "E", "F").map(Var::named);
    Arbitrary<Term<String>> sides =
        Arbitraries.frequencyOf(List.of(Tuple.of(2, variables), Tuple.of(1, GENERATORS.terms())));
    return Combinators.combine(sides, sides).as(Equation::of).list().ofMaxSize(12);
  }
}

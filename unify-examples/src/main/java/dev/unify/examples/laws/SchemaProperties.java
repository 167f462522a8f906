package dev.unify.examples.laws;

import dev.unify.Result;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.match.Matching;
import dev.unify.testing.Generators;
import dev.unify.testing.Laws;
import dev.unify.testing.Problem;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What a user would keep in a test folder. Aim {@link Laws#of} at your own unifier to check it. */
final class SchemaProperties {
  enum Schema {
    INT(0),
    TEXT(0),
    OPTIONAL(1),
    MAP(2);

    final int arity;

    Schema(int arity) {
      this.arity = arity;
    }
  }

  private static final Generators<Schema> GENERATORS =
      Generators.of(List.of(Schema.values()), op -> op.arity);

  @Provide
  Arbitrary<Problem<Schema>> problems() {
    return GENERATORS.problems();
  }

  @Provide
  Arbitrary<Term<Schema>> sharedTerms() {
    return GENERATORS.sharedTerms();
  }

  @Property(seed = "1")
  void theSolverKeepsTheLaws(@ForAll("problems") Problem<Schema> problem) {
    Laws.<Schema>of(
            equations -> {
              Solver<Schema> solver = new Solver<>();
              return solver.unifyAll(equations).succeeded()
                  ? Optional.of(solver.substitution())
                  : Optional.empty();
            })
        .checkAll(problem);
  }

  @Property(seed = "1")
  boolean aRenamedCopyIsAVariant(@ForAll("sharedTerms") Term<Schema> term) {
    return Matching.isVariant(term, Matching.renameApart(term));
  }

  /** Fails on purpose, to show a shrunk counterexample. */
  @Property(seed = "1")
  void solvingEachEquationAloneKeepsTheLaws(@ForAll("problems") Problem<Schema> problem) {
    Laws.<Schema>of(
            equations ->
                equations.stream()
                    .map(equation -> Unifier.unify(List.of(equation)))
                    .filter(Result::isFinished)
                    .map(Result::orElseThrow)
                    .reduce(Substitution::andThen))
        .checkAll(problem);
  }
}

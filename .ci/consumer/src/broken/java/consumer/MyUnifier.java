package consumer;

import dev.unify.Equation;
import dev.unify.Result;
import dev.unify.Substitution;
import dev.unify.Unifier;
import java.util.List;
import java.util.Optional;

/** Broken on purpose: it solves each equation without what the others have decided. */
final class MyUnifier {
  private MyUnifier() {}

  static <O> Optional<Substitution<O>> unify(List<Equation<O>> equations) {
    List<Result<O>> results = equations.stream().map(each -> Unifier.unify(List.of(each))).toList();
    return results.stream().allMatch(Result::isFinished)
        ? results.stream().map(Result::orElseThrow).reduce(Substitution::andThen)
        : Optional.empty();
  }
}

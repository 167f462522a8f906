package dev.unify.bench.workloads;

import dev.unify.Equation;
import dev.unify.Result;
import dev.unify.Unifier;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** {@code Unifier.unify}, which builds the substitution too. */
public final class Unifying extends Equations {
  /** Keeps the JIT from leaving the substitution unbuilt. */
  public @Nullable Result<Object> last;

  public Unifying(List<String> source) {
    super(source);
  }

  @Override
  protected IntPredicate prepare(List<List<Equation<Object>>> problems) {
    return problems.get(0).size() > 1
        ? i -> isSolved(Unifier.unify(problems.get(i)))
        : onPairs(problems, term -> term, (left, right) -> isSolved(Unifier.unify(left, right)));
  }

  private boolean isSolved(Result<Object> result) {
    last = result;
    return result.isFinished();
  }
}

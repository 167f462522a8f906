package dev.unify.bench.workloads;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.Equation;
import dev.unify.Signature;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.bench.harness.Workload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Problems for a unifier, each a list of equations. */
public abstract class Equations implements Workload {
  private static final int MIXING_ROUNDS = 100;

  private final List<List<Equation<Object>>> problems;
  private @Nullable IntPredicate solves;

  /**
   * @param source {@code small}, {@code tptp} and files, or a family and a size
   */
  protected Equations(List<String> source) {
    this.problems = problems(source);
  }

  public static List<List<Equation<Object>>> problems(List<String> source) {
    return switch (source.get(0)) {
      case "small" -> Lists.partition(SmallPairs.generate(), 1);
      case "tptp" ->
          source.stream()
              .skip(1)
              .flatMap(file -> Tptp.pairs(Path.of(file)).stream())
              .map(pair -> List.of(pair))
              .toList();
      default -> List.of(Family.valueOf(source.get(0)).equations(Integer.parseInt(source.get(1))));
    };
  }

  /** Builds the unifier's own terms, and returns the call that solves the problem of an index. */
  protected abstract IntPredicate prepare(List<List<Equation<Object>>> problems);

  /** The first run, which is not timed, shows the JIT every type of operator. */
  @Override
  public final Object run() {
    if (solves == null) {
      IntPredicate small = prepare(problems(List.of("small")));
      for (int i = 0; i < MIXING_ROUNDS; i++) {
        solved(small, SmallPairs.COUNT);
      }
      solves = prepare(problems);
    }
    return solved(solves, problems.size());
  }

  @CanIgnoreReturnValue
  private static BitSet solved(IntPredicate solves, int count) {
    BitSet solved = new BitSet(count);
    for (int i = 0; i < count; i++) {
      solved.set(i, solves.test(i));
    }
    return solved;
  }

  @Override
  public final void verify(Object result) {
    checkState(
        result.equals(
            solved(i -> new Solver<>().unifyAll(problems.get(i)).succeeded(), problems.size())),
        "the verdicts are not those of Solver");
  }

  /** Two flat lists, so that fetching a pair adds no cache miss to every unifier's time. */
  protected static <T> IntPredicate onPairs(
      List<List<Equation<Object>>> problems,
      Function<Term<Object>, T> convert,
      BiPredicate<T, T> unifies) {
    Signature<Object> signature = Signature.variadic();
    List<T> lefts = new ArrayList<>();
    List<T> rights = new ArrayList<>();
    for (List<Equation<Object>> problem : problems) {
      boolean isPair = problem.size() == 1;
      lefts.add(
          convert.apply(
              isPair
                  ? problem.get(0).left()
                  : signature.app("all", Lists.transform(problem, Equation::left))));
      rights.add(
          convert.apply(
              isPair
                  ? problem.get(0).right()
                  : signature.app("all", Lists.transform(problem, Equation::right))));
    }
    return i -> unifies.test(lefts.get(i), rights.get(i));
  }
}

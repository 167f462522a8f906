package dev.unify.bench.workloads;

import static com.google.common.base.Preconditions.checkState;

import dev.unify.Equation;
import dev.unify.Signature;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import dev.unify.theory.Theories;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One large problem for a theory, on a new solver. The time includes building its terms. */
@State(Scope.Thread)
public class TheoryBenchmark {
  /** The problems, each with its full size. */
  public enum Load {
    ALIASES("an alias that doubles its argument, nested", 100_000),
    ROWS("two records in opposite orders", 100_000),
    CYCLE("two cycles, equated and resolved", 1_000_000),
    CONSTRAINTS("waiting constraints, then solved one by one", 100_000);

    public final String title;
    public final int size;

    Load(String title, int size) {
      this.title = title;
      this.size = size;
    }
  }

  private static final Signature<Object> SIG = Signature.variadic();
  private static final Term<Object> INT = SIG.app("int");
  private static final Theory<Object> THEORY =
      Theories.<Object>aliases(
              app -> app.op().equals("twice") ? SIG.app("pair", app.arg(0), app.arg(0)) : null)
          .and(Theories.rows(op -> op instanceof Integer))
          .and(Theories.recursion(op -> op.equals("ref")))
          .and(Theories.instances(Map.of(SIG.app("eq", INT), List.of())));

  @Param public Load load = Load.ALIASES;

  @Param("10000")
  public int size;

  @Benchmark
  public Object solve() {
    Solver<Object> solver = new Solver<>(THEORY);
    Var<Object> x = solver.fresh();
    Var<Object> y = solver.fresh();
    List<Equation<Object>> equations =
        switch (load) {
          case ALIASES ->
              List.of(
                  Equation.of(
                      nest(x, (i, t) -> SIG.app("twice", t)),
                      nest(INT, (i, t) -> SIG.app("pair", t, t))));
          case ROWS ->
              List.of(
                  Equation.of(
                      nest(x, (i, t) -> SIG.app(i, solver.fresh(), t)),
                      nest(y, (i, t) -> SIG.app(size - 1 - i, INT, t))));
          case CYCLE ->
              List.of(
                  Equation.of(x, nest(x, (i, t) -> SIG.app("ref", t))),
                  Equation.of(y, nest(y, (i, t) -> SIG.app("ref", t))),
                  Equation.of(x, y));
          case CONSTRAINTS ->
              Stream.generate(solver::fresh)
                  .limit(size)
                  .map(
                      each -> {
                        checkState(solver.require(SIG.app("eq", each), "use").succeeded());
                        return Equation.of(each, INT);
                      })
                  .toList();
        };
    checkState(solver.unifyAll(equations).succeeded() && solver.constraints().isEmpty());
    return solver.resolve(x);
  }

  private Term<Object> nest(
      Term<Object> term, BiFunction<Integer, Term<Object>, Term<Object>> wrap) {
    for (int i = 0; i < size; i++) {
      term = wrap.apply(i, term);
    }
    return term;
  }
}

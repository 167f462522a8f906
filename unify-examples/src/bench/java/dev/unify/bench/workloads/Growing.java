package dev.unify.bench.workloads;

import static com.google.common.base.Preconditions.checkState;

import dev.unify.Failure;
import dev.unify.Outcome;
import dev.unify.Signature;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import dev.unify.bench.harness.Workload;
import dev.unify.theory.Theories;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** One large problem on a new solver. The time includes building its terms. */
public final class Growing implements Workload {
  /** The problems, each with its full size. */
  public enum Load {
    MISTAKES("pairs of equations, with an explained mistake after each hundredth", 50_000),
    ALIASES("an alias that doubles its argument, nested", 100_000),
    ROWS("fields of two records in opposite orders", 100_000),
    READS("fields of one record, each read once", 2000),
    CYCLE("nodes of two cycles, equated and resolved", 100_000),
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

  private final Load load;
  private final int size;

  /**
   * @param args the load and its size
   */
  public Growing(List<String> args) {
    this.load = Load.valueOf(args.get(0));
    this.size = Integer.parseInt(args.get(1));
  }

  @Override
  public Object run() {
    Solver<Object> solver = new Solver<>(THEORY);
    Var<Object> x = solver.fresh();
    Var<Object> y = solver.fresh();
    switch (load) {
      case MISTAKES -> explainMistakes(solver);
      case ALIASES ->
          holds(
              solver.unify(
                  nest(x, (i, t) -> SIG.app("twice", t)),
                  nest(INT, (i, t) -> SIG.app("pair", t, t))));
      case ROWS ->
          holds(
              solver.unify(
                  nest(x, (i, t) -> SIG.app(i, solver.fresh(), t)),
                  nest(y, (i, t) -> SIG.app(size - 1 - i, INT, t))));
      case READS -> {
        holds(solver.unify(x, nest(SIG.app("empty"), (i, t) -> SIG.app(i, INT, t))));
        for (int i = 0; i < size; i++) {
          holds(solver.require(SIG.app(i, solver.fresh(), x), "read"));
        }
      }
      case CYCLE -> {
        holds(solver.unify(x, nest(x, (i, t) -> SIG.app("ref", t))));
        holds(solver.unify(y, nest(y, (i, t) -> SIG.app("ref", t))));
        holds(solver.unify(x, y));
        checkState(solver.cycles(x).size() == 1);
      }
      case CONSTRAINTS -> {
        List<Var<Object>> variables = Stream.generate(solver::fresh).limit(size).toList();
        variables.forEach(each -> holds(solver.require(SIG.app("eq", each), "use")));
        variables.forEach(each -> holds(solver.unify(each, INT)));
      }
    }
    return solver;
  }

  private void explainMistakes(Solver<Object> solver) {
    for (int i = 1; i <= size; i++) {
      Var<Object> list = solver.fresh();
      Var<Object> element = solver.fresh();
      holds(solver.unify(list, SIG.app("list", element)));
      holds(solver.unify(element, INT));
      if (i % 100 == 0) {
        Failure<Object> failure = solver.unify(list, SIG.app("list", SIG.app("text"))).failure();
        checkState(failure.conflict().size() == 3 && failure.message().contains("text"));
      }
    }
  }

  @Override
  public void verify(Object result) {
    checkState(((Solver<?>) result).constraints().isEmpty());
  }

  private static void holds(Outcome<Object> outcome) {
    checkState(outcome.succeeded(), "%s", outcome);
  }

  private Term<Object> nest(
      Term<Object> term, BiFunction<Integer, Term<Object>, Term<Object>> wrap) {
    for (int i = 0; i < size; i++) {
      term = wrap.apply(i, term);
    }
    return term;
  }
}

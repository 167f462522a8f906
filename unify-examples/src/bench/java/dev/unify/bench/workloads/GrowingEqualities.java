package dev.unify.bench.workloads;

import static com.google.common.base.Preconditions.checkState;

import dev.unify.Outcome;
import dev.unify.Signature;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.bench.harness.Workload;
import dev.unify.theory.Classes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** One large match on a GADT, on a solver with classes. */
public final class GrowingEqualities implements Workload {
  /** The problems, each with its full size. */
  public enum Load {
    BRANCHES("branches, each with a hidden type, an equality and a constraint", 20_000),
    NESTED("nested branches, each with a hidden type and an equality", 20_000),
    WAITING("equations that wait in branches, then solved at once", 20_000);

    public final String title;
    public final int size;

    Load(String title, int size) {
      this.title = title;
      this.size = size;
    }
  }

  private static final Signature<String> SIG = Signature.variadic();
  private static final Term<String> A = Var.named("A");
  private static final Classes<String> CLASSES =
      Classes.<String>builder()
          .declare(eq(A), List.of())
          .instance(eq(list(A)), List.of(eq(A)), "list")
          .build();

  private final Load load;
  private final int size;

  /**
   * @param args the load and its size
   */
  public GrowingEqualities(List<String> args) {
    this.load = Load.valueOf(args.get(0));
    this.size = Integer.parseInt(args.get(1));
  }

  /** Gives how many equations waited after the branches, and how much waits at the end. */
  @Override
  public Object run() {
    Solver<String> solver = new Solver<>(CLASSES);
    Var<String> index = solver.rigid("a");
    Term<String> result = load == Load.WAITING ? solver.fresh() : index;
    Term<String> refined = index;
    Deque<Solver.Level> open = new ArrayDeque<>();
    for (int i = 0; i < size; i++) {
      open.push(solver.enterLevel());
      Var<String> hidden = solver.rigid("e");
      must(solver.assumeEqual(refined, list(hidden), "pattern"));
      if (load == Load.BRANCHES) {
        must(solver.assume(eq(hidden), "pattern"));
        must(solver.require(eq(index), "use"));
      }
      must(solver.unify(load == Load.NESTED ? refined : result, list(hidden)));
      if (load == Load.NESTED) {
        refined = hidden;
      } else {
        open.pop().close();
      }
    }
    open.forEach(Solver.Level::close);
    int waited = solver.waitingEquations().size();
    must(solver.unify(result, index));
    return List.of(waited, solver.waitingEquations().size() + solver.constraints().size());
  }

  private static Term<String> eq(Term<String> type) {
    return SIG.app("eq", type);
  }

  private static Term<String> list(Term<String> element) {
    return SIG.app("list", element);
  }

  private static void must(Outcome<String> outcome) {
    checkState(outcome.succeeded(), "%s", outcome);
  }

  @Override
  public void verify(Object result) {
    checkState(result.equals(List.of(load == Load.WAITING ? size : 0, 0)), "%s", result);
  }
}

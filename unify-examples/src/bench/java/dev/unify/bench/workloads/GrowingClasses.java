package dev.unify.bench.workloads;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import dev.unify.Signature;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.bench.harness.Workload;
import dev.unify.theory.Classes;
import dev.unify.theory.Evidence;
import java.util.ArrayList;
import java.util.List;

/** One large problem of classes. The time includes building its table. */
public final class GrowingClasses implements Workload {
  /** The problems, each with its full size. */
  public enum Load {
    INSTANCES("instances with a dependency, each used once", 10_000),
    ASSUMPTIONS("assumptions with a superclass, each used once", 10_000),
    DEPENDENCIES("pairs of waiting constraints that a dependency joins", 10_000),
    EVIDENCE("doublings of a goal, solved and given evidence", 1000);

    public final String title;
    public final int size;

    Load(String title, int size) {
      this.title = title;
      this.size = size;
    }
  }

  private static final Signature<Object> SIG = Signature.variadic();
  private static final Term<Object> A = Var.named("A");
  private static final Term<Object> B = Var.named("B");
  private static final Term<Object> INT = SIG.app("int");

  private final Load load;
  private final int size;

  /**
   * @param args the load and its size
   */
  public GrowingClasses(List<String> args) {
    this.load = Load.valueOf(args.get(0));
    this.size = Integer.parseInt(args.get(1));
  }

  /** Gives how many constraints wait, or how many distinct steps the evidence has. */
  @Override
  public Object run() {
    Classes<Object> classes = table();
    Solver<Object> solver = new Solver<>(classes);
    if (load == Load.EVIDENCE) {
      return evidence(classes, solver);
    }
    List<Term<Object>> types = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      types.add(
          load == Load.INSTANCES
              ? SIG.app(i)
              : load == Load.ASSUMPTIONS ? solver.rigid("a") : solver.fresh());
      if (load == Load.ASSUMPTIONS) {
        checkState(solver.assume(SIG.app("ord", types.get(i)), "annotation").succeeded());
      } else if (load == Load.DEPENDENCIES) {
        checkState(solver.require(SIG.app("element", types.get(i), INT), "use").succeeded());
      }
    }
    for (Term<Object> type : types) {
      Term<Object> element = load == Load.ASSUMPTIONS ? type : solver.fresh();
      checkState(solver.require(SIG.app("eq", element), "use").succeeded());
      checkState(
          load == Load.ASSUMPTIONS
              || solver.require(SIG.app("element", type, element), "use").succeeded());
    }
    return solver.constraints().size();
  }

  private Classes<Object> table() {
    Classes.Builder<Object> table =
        Classes.builder()
            .declare(SIG.app("eq", A), List.of())
            .declare(SIG.app("ord", A), List.of(SIG.app("eq", A)))
            .declare(SIG.app("element", A, B), List.of())
            .dependency("element", List.of(0), List.of(1))
            .instance(SIG.app("eq", INT), List.of(), "int")
            .instance(
                SIG.app("eq", SIG.app("pair", A, B)),
                List.of(SIG.app("eq", A), SIG.app("eq", B)),
                "pair");
    for (int i = 0; i < (load == Load.INSTANCES ? size : 1); i++) {
      table.instance(SIG.app("element", SIG.app(i), INT), List.of(), i);
    }
    return table.build();
  }

  private int evidence(Classes<Object> classes, Solver<Object> solver) {
    Term<Object> type = INT;
    for (int i = 0; i < size; i++) {
      type = SIG.app("pair", type, type);
    }
    checkState(solver.require(SIG.app("eq", type), "use").succeeded());
    Evidence<Object> evidence =
        classes.evidence(solver, SIG.app("eq", type), List.of()).orElseThrow();
    return Iterables.size(
        Traverser.<Evidence<Object>>forGraph(Evidence::premises).breadthFirst(evidence));
  }

  @Override
  public void verify(Object result) {
    checkState(
        result.equals(load == Load.EVIDENCE ? size + 1 : load == Load.DEPENDENCIES ? 2 * size : 0),
        "%s",
        result);
  }
}

package dev.unify.bench.workloads.checker;

import static com.google.common.base.Preconditions.checkState;

import dev.unify.Term;
import java.lang.ref.Reference;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Checks a library on one back end. */
@State(Scope.Thread)
public class CheckerBenchmark {
  /** The back ends. */
  public enum Unifying {
    BY_HAND,
    SOLVER,
    FORGETTING_SOLVER;

    BackEnd<?, ?> create() {
      return this == BY_HAND ? new HandWritten() : new OnSolver(this == FORGETTING_SOLVER);
    }
  }

  @Param("1000")
  public int definitions;

  @Param public Unifying unifying = Unifying.SOLVER;

  private Library library = new Library(0);

  @Setup
  public void build() {
    library = new Library(definitions);
    List<Term<Op>> found = types(unifying.create(), new Library(Library.DISTINCT));
    for (int i = 0; i < found.size(); i++) {
      checkState(Library.hasType(i, found.get(i)), "definition %s is not %s", i, found.get(i));
    }
  }

  private static <T, S> List<Term<Op>> types(BackEnd<T, S> backEnd, Library input) {
    HindleyMilner<T, S> checker = new HindleyMilner<>(backEnd, input.slots());
    return input.definitions.stream().map(checker::defineAtTopLevel).map(backEnd::asTerm).toList();
  }

  @Benchmark
  public Object check() {
    HindleyMilner<?, ?> checker = new HindleyMilner<>(unifying.create(), library.slots());
    for (Code definition : library.definitions) {
      checker.defineAtTopLevel(definition);
    }
    return checker;
  }

  /** Checks as many definitions as the argument says, and prints the bytes that are then in use. */
  public static void main(String[] args) {
    Library library = new Library(Library.DISTINCT);
    HindleyMilner<?, ?> checker = new HindleyMilner<>(new OnSolver(true), library.slots());
    for (int i = Integer.parseInt(args[0]); i > 0; i -= Library.DISTINCT) {
      library.definitions.forEach(checker::defineAtTopLevel);
    }
    try {
      System.gc();
      System.out.println(Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    } finally {
      Reference.reachabilityFence(checker);
    }
  }
}

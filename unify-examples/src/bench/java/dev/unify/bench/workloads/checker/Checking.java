package dev.unify.bench.workloads.checker;

import static com.google.common.base.Preconditions.checkState;

import dev.unify.App;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.bench.harness.Workload;
import dev.unify.bench.workloads.Tree;
import dev.unify.match.Matching;
import dev.unify.theory.Theories;
import java.io.IOException;
import java.util.List;

/** Checks a library on one back end. */
public final class Checking implements Workload {
  /** The back ends. */
  public enum On {
    HAND_WRITTEN,
    HAND_WRITTEN_THEORIES,
    SOLVER,
    FORGETTING_SOLVER,
    THEORIES,
    CLASSES;

    BackEnd<?, ?> create() {
      return switch (this) {
        case HAND_WRITTEN -> new HandWritten();
        case HAND_WRITTEN_THEORIES -> new HandWrittenTheories();
        case SOLVER -> new OnSolver(new Solver<>(), false);
        case FORGETTING_SOLVER -> new OnSolver(new Solver<>(), true);
        case THEORIES ->
            new OnSolver(
                new Solver<>(OnSolver.theories().and(Theories.instances(OnSolver.instances()))),
                false);
        case CLASSES ->
            new OnSolver(new Solver<>(OnSolver.theories().and(OnSolver.classes())), false);
      };
    }
  }

  /** The library has no more definitions that differ. */
  private static final int DISTINCT = 30;

  private final On backEnd;
  private final int slots;
  private final List<Code> definitions;

  /**
   * @param args the back end, and a file from {@link Library#save}
   */
  public Checking(List<String> args) throws IOException {
    Tree library = Tree.load(args.get(1)).get(0);
    this.backEnd = On.valueOf(args.get(0));
    this.slots = library.number();
    this.definitions = Code.of(library.parts());
  }

  @Override
  public Object run() {
    HindleyMilner<?, ?> checker = new HindleyMilner<>(backEnd.create(), slots);
    for (Code definition : definitions) {
      checker.defineAtTopLevel(definition);
    }
    return checker;
  }

  /** Each type must be the one that a back end of the other kind finds. */
  @Override
  public void verify(Object result) {
    On other = backEnd.name().startsWith("HAND") ? On.THEORIES : On.HAND_WRITTEN_THEORIES;
    List<Term<Op>> found = types(backEnd.create());
    List<Term<Op>> expected = types(other.create());
    for (int i = 0; i < found.size(); i++) {
      checkState(
          Matching.isVariant(found.get(i), expected.get(i)),
          "%s is not %s",
          found.get(i),
          expected.get(i));
    }
  }

  private <T, S> List<Term<Op>> types(BackEnd<T, S> types) {
    HindleyMilner<T, S> checker = new HindleyMilner<>(types, slots);
    return definitions.stream()
        .limit(DISTINCT)
        .map(checker::defineAtTopLevel)
        .map(types::asTerm)
        .map(type -> type.<Term<Op>>fold(variable -> variable, Checking::normal))
        .toList();
  }

  /** Expands the alias, and sorts a field into its row. */
  private static Term<Op> normal(Op op, List<Term<Op>> args) {
    if (op == Op.STRING) {
      return OnSolver.SIGNATURE.app(Op.LIST, OnSolver.SIGNATURE.app(Op.CHAR));
    } else if (op.isLabel()
        && args.get(1) instanceof App<Op> next
        && next.op().isLabel()
        && next.op().compareTo(op) < 0) {
      return OnSolver.SIGNATURE.app(
          next.op(), next.arg(0), normal(op, List.of(args.get(0), next.arg(1))));
    }
    return OnSolver.SIGNATURE.app(op, args);
  }
}

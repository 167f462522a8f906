package dev.unify.bench.workloads;

import static com.google.common.base.Preconditions.checkState;

import dev.unify.Solver;
import dev.unify.adapt.Adapter;
import dev.unify.adapt.Bridge;
import dev.unify.bench.harness.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves Morel's problems from a compiler's records, each on a new bridge and solver. */
public final class Bridging implements Workload {
  /** A type of that compiler. */
  private sealed interface Type {}

  private record Unknown(int id) implements Type {}

  private record Applied(String name, List<Type> args) implements Type {}

  private static final class TypeAdapter implements Adapter<Type, String> {
    @Override
    public @Nullable String operator(Type type) {
      return type instanceof Applied applied ? applied.name() : null;
    }

    @Override
    public List<Type> children(Type type) {
      return ((Applied) type).args();
    }

    @Override
    public Type node(String name, List<Type> args) {
      return new Applied(name, args);
    }
  }

  private final List<Tree> input;
  private final boolean reads;

  /** Each has a left side, a right side, and so on. */
  private final List<List<Type>> problems = new ArrayList<>();

  /**
   * @param args a file of {@link MorelProblems}, and whether to read each answer back as records
   */
  public Bridging(List<String> args) throws IOException {
    this.input = Tree.load(args.get(0));
    this.reads = Boolean.parseBoolean(args.get(1));
    for (Tree problem : input) {
      problems.add(convert(problem.parts()));
    }
  }

  private static List<Type> convert(List<Tree> trees) {
    List<Type> types = new ArrayList<>();
    for (Tree tree : trees) {
      types.add(
          tree.name() == null
              ? new Unknown(tree.number())
              : new Applied(tree.name(), convert(tree.parts())));
    }
    return List.copyOf(types);
  }

  @Override
  public Object run() {
    return sizes(reads);
  }

  /** An answer that is not read counts as empty. */
  private int[] sizes(boolean reading) {
    TypeAdapter adapter = new TypeAdapter();
    int[] sizes = new int[problems.size()];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = solve(problems.get(i), Bridge.of(adapter), reading);
    }
    return sizes;
  }

  private static int solve(List<Type> sides, Bridge<Type, String> bridge, boolean reading) {
    Solver<String> solver = new Solver<>();
    for (int i = 0; i < sides.size(); i += 2) {
      if (!solver.unify(bridge.equation(sides.get(i), sides.get(i + 1))).succeeded()) {
        return MorelProblems.NO_SOLUTION;
      }
    }
    return reading ? bridge.toTrees(solver.substitution()).size() : 0;
  }

  @Override
  public void verify(Object result) {
    int[] sizes = sizes(true);
    MorelProblems.verify(input, sizes);
    int[] expected = reads ? sizes : Arrays.stream(sizes).map(size -> Math.min(size, 0)).toArray();
    checkState(Arrays.equals(expected, (int[]) result), "a run gave other verdicts");
  }
}

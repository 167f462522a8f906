package dev.unify.bench.peers;

import dev.unify.bench.harness.Workload;
import dev.unify.bench.workloads.MorelProblems;
import dev.unify.bench.workloads.Tree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.hydromatic.morel.util.MartelliUnifier;
import net.hydromatic.morel.util.Tracers;
import net.hydromatic.morel.util.Unifier;

/** Solves Morel's problems with its own unifier and on its own terms. */
public final class Morel implements Workload {
  private final Unifier unifier = new MartelliUnifier();
  private final List<Tree> input;
  private final boolean resolves;
  private final List<List<Unifier.TermTerm>> problems = new ArrayList<>();

  /**
   * @param args a file of {@link MorelProblems}, and whether to resolve each answer
   */
  public Morel(List<String> args) throws IOException {
    this.input = Tree.load(args.get(0));
    this.resolves = Boolean.parseBoolean(args.get(1));
    for (Tree problem : input) {
      List<Unifier.Term> sides = convert(problem.parts());
      List<Unifier.TermTerm> pairs = new ArrayList<>();
      for (int i = 0; i < sides.size(); i += 2) {
        pairs.add(new Unifier.TermTerm(sides.get(i), sides.get(i + 1)));
      }
      problems.add(pairs);
    }
  }

  private List<Unifier.Term> convert(List<Tree> trees) {
    List<Unifier.Term> terms = new ArrayList<>();
    for (Tree tree : trees) {
      terms.add(
          tree.name() == null
              ? unifier.variable(tree.number())
              : tree.parts().isEmpty()
                  ? unifier.atom(tree.name())
                  : unifier.apply(tree.name(), convert(tree.parts())));
    }
    return terms;
  }

  @Override
  public Object run() {
    Unifier.Tracer tracer = Tracers.nullTracer();
    int[] sizes = new int[problems.size()];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] =
          unifier.unify(problems.get(i), Map.of(), List.of(), tracer)
                  instanceof Unifier.Substitution solution
              ? (resolves ? solution.resolve() : solution).resultMap.size()
              : MorelProblems.NO_SOLUTION;
    }
    return sizes;
  }

  @Override
  public void verify(Object result) {
    MorelProblems.verify(input, (int[]) result);
  }
}

package dev.unify.bench.workloads;


import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import dev.unify.Solver;
import dev.unify.adapt.Bridge;
import dev.unify.bench.workloads.MorelProblems.Applied;
import dev.unify.bench.workloads.MorelProblems.Pair;
import dev.unify.bench.workloads.MorelProblems.Tree;
import dev.unify.bench.workloads.MorelProblems.Unknown;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.hydromatic.morel.util.MartelliUnifier;
import net.hydromatic.morel.util.Tracers;
import net.hydromatic.morel.util.Unifier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Solves each of Morel's problems: we from records to records, and Morel on its own terms. */
@State(Scope.Thread)
public class MorelBenchmark {
  @Param("")
  public String file = "";

  private final MorelProblems.TreeAdapter adapter = new MorelProblems.TreeAdapter();
  private final Unifier morel = new MartelliUnifier();
  private final Unifier.Tracer tracer = Tracers.nullTracer();
  private List<List<Pair>> problems = List.of();
  private List<List<Unifier.TermTerm>> morelsProblems = List.of();

  @Setup
  public void read() {
    problems = MorelProblems.read(Path.of(file));
    morelsProblems =
        problems.stream()
            .map(
                problem ->
                    problem.stream()
                        .map(
                            pair ->
                                new Unifier.TermTerm(toMorel(pair.left()), toMorel(pair.right())))
                        .toList())
            .toList();
    for (int i = 0; i < problems.size(); i++) {
      Map<Tree, Tree> ours = solve(problems.get(i));
      Unifier.Substitution theirs = solveByMorel(morelsProblems.get(i));
      checkState(
          (ours == null || theirs == null)
              ? ours == null && theirs == null
              : ours.size() == theirs.resultMap.size(),
          "Morel disagrees on problem %s",
          i + 1);
    }
  }

  private Unifier.Term toMorel(Tree type) {
    return type instanceof Applied applied
        ? applied.args().isEmpty()
            ? morel.atom(applied.name())
            : morel.apply(applied.name(), Lists.transform(applied.args(), this::toMorel))
        : morel.variable(((Unknown) type).id());
  }

  private @Nullable Map<Tree, Tree> solve(List<Pair> problem) {
    Bridge<Tree, String> bridge = Bridge.of(adapter);
    Solver<String> solver = new Solver<>();
    for (Pair pair : problem) {
      if (!solver.unify(bridge.equation(pair.left(), pair.right())).succeeded()) {
        return null;
      }
    }
    return bridge.toTrees(solver.substitution());
  }

  private Unifier.@Nullable Substitution solveByMorel(List<Unifier.TermTerm> problem) {
    return morel.unify(problem, Map.of(), List.of(), tracer)
            instanceof Unifier.Substitution solution
        ? solution.resolve()
        : null;
  }

  @Benchmark
  public void ours(Blackhole sink) {
    problems.forEach(problem -> sink.consume(solve(problem)));
  }

  @Benchmark
  public void morel(Blackhole sink) {
    morelsProblems.forEach(problem -> sink.consume(solveByMorel(problem)));
  }
}

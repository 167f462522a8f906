package dev.unify.internal.explain;

import static java.util.Objects.requireNonNull;

import dev.unify.Equation;
import dev.unify.Failure.Kind;
import dev.unify.internal.batch.BatchEngine;
import dev.unify.internal.batch.Recording;
import dev.unify.internal.batch.Recording.Binding;
import dev.unify.internal.batch.Recording.Visit;
import dev.unify.internal.graph.Replacement;
import dev.unify.internal.graph.Rewrite;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where and how a list of equations fails, found by solving it again with a {@link Recording}.
 *
 * @param equations the list up to and including its first equation without a solution
 * @param known substitutes the bindings that were sound
 */
record Diagnosis<O>(Kind kind, List<Equation<O>> equations, Visit<O> visit, Rewrite<O> known) {
  static <O> Diagnosis<O> of(List<Equation<O>> equations) {
    Recording<O> recording = new Recording<>();
    Visit<O> clash = replay(equations, recording);
    List<Binding<O>> bindings = recording.bindings;
    int sound = longestAcyclicPrefix(bindings);
    Visit<O> badBinding = sound < bindings.size() ? bindings.get(sound).visit() : null;
    boolean clashes =
        badBinding == null || (clash != null && clash.equation() == badBinding.equation());
    Visit<O> visit = requireNonNull(clashes ? clash : badBinding);
    BatchEngine<O> engine = engineWith(bindings, sound);
    engine.finish();
    Rewrite<O> known = new Replacement<>(engine.bindings(), engine.domainBits());
    return new Diagnosis<>(
        clashes ? Kind.CLASH : Kind.OCCURS,
        equations.subList(0, visit.equation() + 1),
        visit,
        known);
  }

  /** Returns the first clash over infinite terms, if there is one. */
  private static <O> @Nullable Visit<O> replay(
      List<Equation<O>> equations, Recording<O> recording) {
    BatchEngine<O> engine = new BatchEngine<>();
    engine.recording = recording;
    for (Equation<O> equation : equations) {
      recording.startEquation();
      if (!engine.equate(equation.left(), equation.right())) {
        return recording.lastVisit();
      }
    }
    return null;
  }

  /** Gallops back from the end, where a cycle is most often closed, and then bisects. */
  private static <O> int longestAcyclicPrefix(List<Binding<O>> bindings) {
    int acyclic = 0;
    int cyclic = bindings.size() + 1;
    for (long stride = 1; cyclic - acyclic > 1; stride *= 2) {
      int length = (int) Math.max(cyclic - stride, (acyclic + cyclic) >>> 1);
      if (engineWith(bindings, length).isAcyclic()) {
        acyclic = length;
      } else {
        cyclic = length;
      }
    }
    return acyclic;
  }

  private static <O> BatchEngine<O> engineWith(List<Binding<O>> bindings, int count) {
    BatchEngine<O> engine = new BatchEngine<>();
    engine.expectBindings(count);
    for (Binding<O> binding : bindings.subList(0, count)) {
      engine.bind(binding.variable(), binding.term());
    }
    return engine;
  }
}

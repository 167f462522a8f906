package dev.unify.internal.batch;

import static java.util.Objects.requireNonNull;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Descent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows an engine, noting where in its equations each binding and the last pair were met. */
public final class Recording<O> {
  /** A pair that the engine visited, with bindings followed at the heads. */
  public record Visit<O>(int equation, @Nullable Descent<O> at, Term<O> left, Term<O> right) {}

  public record Binding<O>(Var<O> variable, Term<O> term, Visit<O> visit) {}

  public final List<Binding<O>> bindings = new ArrayList<>();

  private int equation = -1;
  private @Nullable Descent<O> at;
  private boolean isVisited;
  private @Nullable Visit<O> last;

  public void startEquation() {
    equation++;
    at = null;
    isVisited = false;
  }

  void visit(Term<O> left, Term<O> right) {
    if (isVisited) {
      Descent<O> step = requireNonNull(at);
      while (step.index == step.left.arity() - 1) {
        step = requireNonNull(step.parent);
      }
      at = step.copyBelow(step.parent, step.index + 1);
    }
    isVisited = true;
    last = new Visit<>(equation, at, left, right);
  }

  void decomposed(App<O> left, App<O> right) {
    at = new Descent<>(left, right, at);
    isVisited = false;
  }

  void bound(Var<O> variable, Term<O> term) {
    bindings.add(new Binding<>(variable, term, lastVisit()));
  }

  public Visit<O> lastVisit() {
    return requireNonNull(last);
  }
}

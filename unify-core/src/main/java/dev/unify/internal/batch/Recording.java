package dev.unify.internal.batch;

import static java.util.Objects.requireNonNull;

import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows an engine, noting where in its equations each binding and the last pair were met. */
public final class Recording<O> {
  /** One step down from an equation's root. */
  public record Position(int index, int arity) {}

  /** A pair that the engine visited, with bindings followed at the heads. */
  public record Visit<O>(int equation, Chain<Position> path, Term<O> left, Term<O> right) {}

  public record Binding<O>(Var<O> variable, Term<O> term, Visit<O> visit) {}

  public final List<Binding<O>> bindings = new ArrayList<>();

  private int equation = -1;
  private Chain<Position> path = Chain.empty();
  private boolean pathIsVisited;
  private @Nullable Visit<O> last;

  public void startEquation() {
    equation++;
    path = Chain.empty();
    pathIsVisited = false;
  }

  public void visit(Term<O> left, Term<O> right) {
    if (pathIsVisited) {
      while (path.last().index() == path.last().arity() - 1) {
        path = path.earlier();
      }
      path = path.earlier().plus(new Position(path.last().index() + 1, path.last().arity()));
    }
    pathIsVisited = true;
    last = new Visit<>(equation, path, left, right);
  }

  public void decomposed(int arity) {
    path = path.plus(new Position(0, arity));
    pathIsVisited = false;
  }

  public void bound(Var<O> variable, Term<O> term) {
    bindings.add(new Binding<>(variable, term, lastVisit()));
  }

  public Visit<O> lastVisit() {
    return requireNonNull(last);
  }
}

package dev.unify.internal.incremental.theory;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Nodes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hash of the top of a term, in constant time, on which terms agree if they are equal under the
 * theory. It reads through bindings and aliases, and takes all operators that are not free as one.
 */
final class Top {
  static final int MOST_NODES = 32;

  int hash;

  /** Whether it read a variable that may yet be bound. */
  boolean hasFlexible;

  /**
   * Whether any term that could come to equal this one, and that is fixed too, has the same hash.
   */
  boolean isFixed = true;

  <O> Top(TheoryRunner<O> runner, Term<O> term, int mostNodes) {
    List<Term<O>> parts = new ArrayList<>(4);
    parts.add(term);
    for (int i = 0; i < parts.size(); i++) {
      Term<O> head = runner.head(parts.get(i));
      if (head instanceof Var<O> variable) {
        hash = mix(hash, variable.hashCode());
        hasFlexible |= !variable.isRigid();
        isFixed &= variable.isRigid();
      } else if (head instanceof App<O> app && runner.isFree(app)) {
        hash = mix(hash, Nodes.shape(app));
        for (int j = 0; j < app.arity() && parts.size() < mostNodes; j++) {
          parts.add(app.arg(j));
        }
      } else {
        hash = mix(hash, 0);
        isFixed = false;
      }
    }
  }

  /** Of the operator and of the arguments at the indexes, or of all if those are null. */
  static <O> int of(TheoryRunner<O> runner, App<O> constraint, @Nullable List<Integer> indexes) {
    int hash = Nodes.shape(constraint);
    for (int i = 0; i < (indexes == null ? constraint.arity() : indexes.size()); i++) {
      hash =
          mix(
              hash,
              new Top(runner, constraint.arg(indexes == null ? i : indexes.get(i)), MOST_NODES)
                  .hash);
    }
    return hash;
  }

  static int mix(int hash, int more) {
    int mixed = (hash * 0x9E3779B1 + more + 1) * 0x85EBCA6B;
    return mixed ^ mixed >>> 15;
  }
}

package dev.unify.internal.incremental.theory;

import com.google.common.base.Equivalence;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The first few nodes of a term, breadth first: the one key under which the solver files a term. It
 * costs a constant, however large the term is, and serves in two ways.
 *
 * <ul>
 *   <li>Equal {@linkplain #key keys} mean equal terms, since what lies below a top is compared by
 *       identity. So a table of keys finds the near copies that a theory makes of one term.
 *   <li>Equal terms have the same {@link #print}. So an index of prints loses no candidate.
 * </ul>
 */
final class Top<O> {
  static final int MOST_NODES = 32;

  final List<Term<O>> nodes = new ArrayList<>(4);

  /** The nodes before this place have all their arguments in {@link #nodes}. */
  private int firstCut = Integer.MAX_VALUE;

  /** A hash of the variables and free operators. It takes all other operators as one. */
  int print;

  /** Whether it read a variable that may yet be bound. */
  boolean hasFlexible;

  /** Whether any term that could come to equal this one, and is fixed too, has the same print. */
  boolean isFixed = true;

  /**
   * @param isStable holds of a free operator, and of a rigid variable
   */
  Top(Term<O> term, int mostNodes, UnaryOperator<Term<O>> view, Predicate<Term<O>> isStable) {
    nodes.add(term);
    for (int i = 0; i < nodes.size(); i++) {
      Term<O> head = view.apply(nodes.get(i));
      nodes.set(i, head);
      if (head instanceof App<O> app && isStable.test(app)) {
        print = mix(print, Nodes.headHash(app));
        int read = Math.min(app.arity(), mostNodes - nodes.size());
        firstCut = read < app.arity() ? Math.min(firstCut, i) : firstCut;
        for (int j = 0; j < read; j++) {
          nodes.add(app.arg(j));
        }
      } else {
        print = mix(print, head instanceof Var<O> ? head.hashCode() : 0);
        boolean isRigid = head instanceof Var<O> && isStable.test(head);
        hasFlexible |= head instanceof Var<O> && !isRigid;
        isFixed &= isRigid;
      }
    }
  }

  /** A key for a table. It reads all the arguments of the root, and asks no theory. */
  static <O> List<Object> key(App<O> root, UnaryOperator<Term<O>> view) {
    Top<O> top = new Top<>(root, root.arity() + MOST_NODES / 2, view, any -> true);
    List<Object> key = new ArrayList<>(2 * top.nodes.size());
    for (int i = 0; i < top.nodes.size(); i++) {
      Term<O> node = top.nodes.get(i);
      if (node instanceof App<O> app && (i < top.firstCut || app.arity() == 0)) {
        Collections.addAll(key, app.op(), app.arity());
      } else {
        key.add(node instanceof Var<O> ? node : Equivalence.identity().wrap(node));
      }
    }
    return key;
  }

  static int mix(int hash, int more) {
    int mixed = (hash * 0x9E3779B1 + more + 1) * 0x85EBCA6B;
    return mixed ^ mixed >>> 15;
  }
}

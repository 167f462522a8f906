package dev.unify.adapt;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Signature;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Converts between a caller's trees and terms, at any depth and keeping shared nodes shared.
 *
 * <p>A bridge remembers every node that it has converted, in both directions, until {@link
 * #forgetAllBut}. So a conversion is linear in the nodes that are new to it, a variable means the
 * same in every call, and a term made from a tree comes back as that very tree. Keep one for a
 * compilation unit, on one thread. It never calls {@code equals} or {@code hashCode} on a tree
 * other than a variable.
 *
 * @param <T> the tree type
 * @param <O> the type of operators
 */
public final class Bridge<T, O> {
  /** Recursion is the faster way, so it is used down to this depth. */
  private static final int DEEPEST_CALL = 48;

  private final Adapter<T, O> adapter;
  private final Signature<O> signature = Signature.variadic();
  private Pairs<T, O> pairs = new Pairs<>();

  /** Hands up to two arguments to the signature, which copies them. */
  private final List<Term<O>> few = new ArrayList<>(2);

  private Bridge(Adapter<T, O> adapter) {
    this.adapter = requireNonNull(adapter, "adapter");
  }

  /** Returns a bridge that has converted nothing yet. */
  public static <T, O> Bridge<T, O> of(Adapter<T, O> adapter) {
    return new Bridge<>(adapter);
  }

  /**
   * Converts a tree. A variable met for the first time belongs to a solver's outermost level; make
   * those that should be generalized with {@code toTree(solver.fresh())}.
   *
   * @throws IllegalArgumentException if the tree contains itself
   */
  public Term<O> toTerm(T tree) {
    return toTerm(tree, DEEPEST_CALL);
  }

  /** Converts both sides of {@code left = right}. */
  public Equation<O> equation(T left, T right) {
    return Equation.of(toTerm(left), toTerm(right));
  }

  /** Converts a term, such as a part of a {@link Failure} or a side of a conflict's equation. */
  public T toTree(Term<O> term) {
    return toTree(term, DEEPEST_CALL);
  }

  /** Converts a solution, into an unmodifiable map from variables to trees in the same order. */
  public Map<T, T> toTrees(Substitution<O> substitution) {
    Map<Var<O>, Term<O>> bindings = substitution.asMap();
    Map<T, T> solution = new LinkedHashMap<>(bindings.size() * 4 / 3 + 1);
    bindings.forEach((variable, term) -> solution.put(toTree(variable), toTree(term)));
    return Collections.unmodifiableMap(solution);
  }

  /**
   * Lets go of all but these trees and their parts, which keep their terms. Give it every tree
   * whose variables you will use again: any other variable is new if it comes back. A term that was
   * let go still converts, to a new tree. Linear in the distinct nodes of these trees.
   */
  public void forgetAllBut(Iterable<? extends T> trees) {
    Pairs<T, O> kept = new Pairs<>();
    Deque<T> stack = new ArrayDeque<>();
    for (T tree : trees) {
      stack.push(tree);
      toTerm(tree, DEEPEST_CALL);
    }
    for (T tree = stack.poll(); tree != null; tree = stack.poll()) {
      boolean isVariable = adapter.operator(tree) == null;
      Term<O> term = pairs.termOf(tree, isVariable);
      // A child that the adapter makes on demand is new. The one that was converted is found by its
      // term.
      if (term != null && kept.termOf(tree, isVariable) == null) {
        kept.add(tree, term);
        if (term instanceof App<O> app) {
          stack.addAll(adapter.children(tree));
          app.args().stream().map(pairs::treeOf).filter(Objects::nonNull).forEach(stack::push);
        }
      }
    }
    pairs = kept;
    few.clear();
  }

  @CanIgnoreReturnValue
  private Term<O> toTerm(T tree, int depthLeft) {
    O operator = adapter.operator(requireNonNull(tree, "a tree is null"));
    if (operator == null) {
      return variable(tree);
    }
    Term<O> known = pairs.termOf(tree, false);
    if (known != null) {
      return known;
    } else if (depthLeft == 0) {
      return BottomUp.convert(
          tree,
          this::knownTerm,
          adapter::children,
          (node, args) ->
              paired(node, signature.app(requireNonNull(adapter.operator(node)), args)));
    }
    List<? extends T> children = adapter.children(tree);
    int count = children.size();
    if (count > 2) {
      List<Term<O>> args = new ArrayList<>(count);
      for (T child : children) {
        args.add(toTerm(child, depthLeft - 1));
      }
      return paired(tree, signature.app(operator, args));
    }
    Term<O> first = count > 0 ? toTerm(children.get(0), depthLeft - 1) : null;
    Term<O> second = count > 1 ? toTerm(children.get(1), depthLeft - 1) : null;
    few.clear();
    for (int i = 0; i < count; i++) {
      few.add(requireNonNull(i == 0 ? first : second));
    }
    return paired(tree, signature.app(operator, few));
  }

  private @Nullable Term<O> knownTerm(T tree) {
    return adapter.operator(requireNonNull(tree, "a tree is null")) == null
        ? variable(tree)
        : pairs.termOf(tree, false);
  }

  private Term<O> variable(T tree) {
    Term<O> known = pairs.termOf(tree, true);
    return known != null ? known : paired(tree, Var.labelled(tree));
  }

  private Term<O> paired(T tree, Term<O> term) {
    pairs.add(tree, term);
    return term;
  }

  private T toTree(Term<O> term, int depthLeft) {
    T known = knownTree(term);
    if (known != null) {
      return known;
    } else if (depthLeft == 0) {
      return BottomUp.convert(term, this::knownTree, app -> ((App<O>) app).args(), this::newTree);
    }
    App<O> app = (App<O>) term;
    List<T> children = new ArrayList<>(app.arity());
    for (int i = 0; i < app.arity(); i++) {
      children.add(toTree(app.arg(i), depthLeft - 1));
    }
    return newTree(app, children);
  }

  private @Nullable T knownTree(Term<O> term) {
    T tree = pairs.treeOf(term);
    if (tree == null && term instanceof Var<O> variable) {
      tree = requireNonNull(adapter.newVariable(variable), "Adapter.newVariable returned null");
      checkState(
          pairs.termOf(tree, true) == null,
          "Adapter.newVariable returned %s, which is in use",
          tree);
      pairs.add(tree, variable);
    }
    return tree;
  }

  private T newTree(Term<O> term, List<T> children) {
    T tree = adapter.node(((App<O>) term).op(), Collections.unmodifiableList(children));
    pairs.add(requireNonNull(tree, "Adapter.node returned null"), term);
    return tree;
  }
}

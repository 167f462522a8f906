package dev.unify.adapt;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Signature;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Converts between a caller's trees and terms, at any depth and keeping shared nodes shared.
 *
 * <p>A bridge remembers every node that it has converted, in both directions. So a conversion is
 * linear in the nodes that are new to it, a variable means the same in every call, and a term made
 * from a tree comes back as that very tree. Keep one for a compilation unit, on one thread. It
 * never calls {@code equals} or {@code hashCode} on a tree other than a variable.
 *
 * @param <T> the tree type
 * @param <O> the type of operators
 */
public final class Bridge<T, O> {
  private final Adapter<T, O> adapter;
  private final Signature<O> signature = Signature.variadic();
  private final Map<T, Var<O>> variables = new HashMap<>();
  private final IdentityHashMap<T, Term<O>> terms = new IdentityHashMap<>();
  private final IdentityHashMap<Term<O>, T> trees = new IdentityHashMap<>();

  /** By equality, since a named variable may have many instances. */
  private final Map<Var<O>, T> variableTrees = new HashMap<>();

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
    return BottomUp.convert(tree, this::knownTerm, adapter::children, this::newTerm);
  }

  /** Converts both sides of {@code left = right}. */
  public Equation<O> equation(T left, T right) {
    return Equation.of(toTerm(left), toTerm(right));
  }

  /** Converts a term, such as a part of a {@link Failure} or a side of a conflict's equation. */
  public T toTree(Term<O> term) {
    return BottomUp.convert(term, this::knownTree, app -> ((App<O>) app).args(), this::newTree);
  }

  /** Converts a solution, into an unmodifiable map from variables to trees in the same order. */
  public Map<T, T> toTrees(Substitution<O> substitution) {
    Map<T, T> solution = new LinkedHashMap<>();
    substitution.asMap().forEach((variable, term) -> solution.put(toTree(variable), toTree(term)));
    return Collections.unmodifiableMap(solution);
  }

  private @Nullable Term<O> knownTerm(T tree) {
    Term<O> known = terms.get(requireNonNull(tree, "a tree is null"));
    if (known != null || adapter.operator(tree) != null) {
      return known;
    }
    Var<O> variable = variables.get(tree);
    if (variable == null) {
      String name = tree.toString();
      variable = name.isEmpty() ? Var.fresh() : Var.fresh(name);
      pair(tree, variable);
    }
    return variable;
  }

  private @Nullable T knownTree(Term<O> term) {
    if (!(term instanceof Var<O> variable)) {
      return trees.get(term);
    }
    T tree = variableTrees.get(variable);
    if (tree == null) {
      tree = requireNonNull(adapter.newVariable(variable), "Adapter.newVariable returned null");
      checkState(
          !variables.containsKey(tree), "Adapter.newVariable returned %s, which is in use", tree);
      pair(tree, variable);
    }
    return tree;
  }

  private void pair(T tree, Var<O> variable) {
    variables.put(tree, variable);
    variableTrees.put(variable, tree);
  }

  private Term<O> newTerm(T tree, List<Term<O>> args) {
    Term<O> term = signature.app(requireNonNull(adapter.operator(tree)), args);
    terms.put(tree, term);
    trees.put(term, tree);
    return term;
  }

  private T newTree(Term<O> term, List<T> children) {
    T tree = adapter.node(((App<O>) term).op(), Collections.unmodifiableList(children));
    trees.put(term, requireNonNull(tree, "Adapter.node returned null"));
    terms.putIfAbsent(tree, term);
    return tree;
  }
}

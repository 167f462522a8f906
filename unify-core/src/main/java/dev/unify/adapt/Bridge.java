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
 * Converts between your compiler's own trees and the library's terms. You describe one node in an
 * {@link Adapter}, and the bridge does the rest. It works at any depth, and a shared node stays
 * shared.
 *
 * <pre>{@code
 * record Tree(String name, List<Tree> args) {}
 * Bridge<Tree, String> bridge = Bridge.of(new Adapter<>() {
 *   public String operator(Tree tree) {
 *     return tree.name().startsWith("?") ? null : tree.name();
 *   }
 *   public List<Tree> children(Tree tree) {
 *     return tree.args();
 *   }
 *   public Tree node(String operator, List<Tree> children) {
 *     return new Tree(operator, children);
 *   }
 * });
 * Tree x = new Tree("?x", List.of()), integer = new Tree("int", List.of());
 * Result<String> result = Unifier.unify(List.of(bridge.equation(x, integer)));
 * System.out.println(bridge.toTrees(result.orElseThrow()).get(x).name()); // prints int
 * }</pre>
 *
 * <p>Keep one bridge for a compilation unit, and use it on one thread. It remembers every node that
 * it has converted, in both directions, until {@link #forgetAllBut}. So:
 *
 * <ul>
 *   <li>A variable means the same in every call.
 *   <li>A term that was made from a tree comes back as that very tree.
 *   <li>A conversion is linear in the nodes that are new to the bridge.
 * </ul>
 *
 * <p>The bridge never calls {@code equals} or {@code hashCode} on a tree other than a variable.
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
   * Converts one of your trees to a term.
   *
   * <p>A variable that the bridge meets for the first time belongs to a solver's outermost level,
   * so no {@code let} generalizes it. Make the unknowns of your checker with {@code
   * toTree(solver.fresh())} instead.
   *
   * @throws IllegalArgumentException if the tree contains itself
   */
  public Term<O> toTerm(T tree) {
    return toTerm(tree, DEEPEST_CALL);
  }

  /**
   * Converts two trees, and returns the equation {@code left = right}. Add its place with {@link
   * Equation#withOrigin}.
   */
  public Equation<O> equation(T left, T right) {
    return Equation.of(toTerm(left), toTerm(right));
  }

  /**
   * Converts a term to one of your trees, such as a part of a {@link Failure}. The bridge knows no
   * solver, so {@linkplain dev.unify.Solver#resolve(Term) resolve} the term first if you want the
   * values of its variables.
   */
  public T toTree(Term<O> term) {
    return toTree(term, DEEPEST_CALL);
  }

  /**
   * Converts a whole solution. The result is an unmodifiable map from your variables to your trees,
   * in the solution's order.
   */
  public Map<T, T> toTrees(Substitution<O> substitution) {
    Map<Var<O>, Term<O>> bindings = substitution.asMap();
    Map<T, T> solution = new LinkedHashMap<>(bindings.size() * 4 / 3 + 1);
    bindings.forEach((variable, term) -> solution.put(toTree(variable), toTree(term)));
    return Collections.unmodifiableMap(solution);
  }

  /**
   * Frees what the bridge remembers, except for these trees and their parts. Call it along with
   * {@link dev.unify.Solver#forgetHistory}, to keep memory flat.
   *
   * <p>Pass every tree whose variables you will use again, such as the types in your environment.
   * Those trees keep their terms. The bridge takes any other variable for a new one, if you pass it
   * in again. A term that was let go still converts, to a new tree.
   *
   * <p>The call is linear in the distinct nodes of these trees.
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

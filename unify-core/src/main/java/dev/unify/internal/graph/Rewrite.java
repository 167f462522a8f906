package dev.unify.internal.graph;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds terms from the leaves up and left to right, keeping every node whose arguments did not
 * change. Each distinct application is entered once, also across runs, so several terms that share
 * nodes are walked as one graph.
 */
public abstract class Rewrite<O> implements UnaryOperator<Term<O>> {
  /** Recursion is the faster way, so it is used down to this depth. */
  private static final int DEEPEST_CALL = Thresholds.of(48, 0);

  private final NodeMap<O, Term<O>> results = new NodeMap<>();

  private final @Nullable CyclicWalk<O> cyclicWalk;

  protected Rewrite() {
    this(false);
  }

  /** Where a cycle closes, a result keeps a variable that {@link #cycles} defines. */
  protected Rewrite(boolean mayBeCyclic) {
    this.cyclicWalk = mayBeCyclic ? new CyclicWalk<>(this) : null;
  }

  /** A rewrite that walks what the view gives in each variable's place. */
  public static <O> Rewrite<O> viewing(boolean mayBeCyclic, Function<Var<O>, Term<O>> view) {
    return new Rewrite<>(mayBeCyclic) {
      @Override
      protected Term<O> view(Var<O> variable) {
        return view.apply(variable);
      }
    };
  }

  /** A rewrite that puts each variable's image in its place, and does not walk that. */
  public static <O> Rewrite<O> replacing(Map<Var<O>, ? extends Term<O>> images) {
    return new Rewrite<>() {
      @Override
      protected Term<O> leaf(Term<O> term) {
        Term<O> image = term instanceof Var<O> ? images.get(term) : null;
        return image == null ? term : image;
      }
    };
  }

  /**
   * What to walk in an application's place. Only a rewrite that may be cyclic may override this.
   */
  protected Term<O> unfold(App<O> app) {
    return app;
  }

  /** Called once for each variable that is kept to close a cycle. */
  protected void onCut(Var<O> variable) {}

  /** What to walk in a variable's place. */
  protected Term<O> view(Var<O> variable) {
    return variable;
  }

  /** Whether to walk the arguments, or else treat the application as a leaf. */
  protected boolean enters(App<O> app) {
    return !app.isGround();
  }

  protected Term<O> leaf(Term<O> term) {
    return term;
  }

  /** Called once for each application that was entered, after its arguments. */
  protected void onRebuilt(App<O> original, App<O> rebuilt) {}

  @CanIgnoreReturnValue
  public final Term<O> run(Term<O> root) {
    return cyclicWalk == null ? recurse(root, DEEPEST_CALL) : cyclicWalk.run(root);
  }

  @Override
  public final Term<O> apply(Term<O> root) {
    return run(root);
  }

  /** The rewritten term of each variable that the runs so far have kept to close a cycle. */
  public final Map<Var<O>, Term<O>> cycles() {
    return cyclicWalk == null ? Map.of() : cyclicWalk.definitions();
  }

  final @Nullable Term<O> resultFor(App<O> app) {
    return results.get(app);
  }

  private Term<O> recurse(Term<O> part, int depthLeft) {
    Term<O> term = part instanceof Var<O> variable ? view(variable) : part;
    if (!(term instanceof App<O> app) || !enters(app)) {
      return leaf(term);
    }
    Term<O> known = results.get(app);
    if (known != null) {
      return known;
    }
    if (depthLeft == 0) {
      return new CyclicWalk<>(this).run(app);
    }
    int arity = app.arity();
    Term<O> first = recurse(app.arg(0), depthLeft - 1);
    Term<O> second = arity > 1 ? recurse(app.arg(1), depthLeft - 1) : null;
    Term<O>[] others = arity > 2 ? Nodes.newArray(arity - 2) : null;
    for (int i = 0; others != null && i < others.length; i++) {
      others[i] = recurse(app.arg(i + 2), depthLeft - 1);
    }
    return finish(app, Nodes.withArgs(app, first, second, others));
  }

  final Term<O> finish(App<O> original, App<O> rebuilt) {
    results.add(original, rebuilt);
    onRebuilt(original, rebuilt);
    return rebuilt;
  }
}

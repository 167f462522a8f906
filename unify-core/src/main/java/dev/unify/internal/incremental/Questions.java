package dev.unify.internal.incremental;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.incremental.cause.Request;
import dev.unify.internal.incremental.cause.Scope;
import dev.unify.internal.incremental.level.Level;
import dev.unify.internal.incremental.level.Unbound;
import dev.unify.internal.incremental.scheme.Quantified;
import dev.unify.internal.incremental.state.Bindings;
import dev.unify.internal.incremental.undo.Undoable;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What {@code tryIn} needs to know of the schemes that were made since a scope was asked for: which
 * variables they quantified, and which constraints they took.
 *
 * <p>Invariant: all that is noted lies on those variables and on their levels. The solver has no
 * list of scopes or of schemes, so what nobody keeps is collected. Nothing is noted before the
 * first scope, and no note has any effect outside {@code tryIn}.
 */
public final class Questions<O> {
  /** A scope that the caller has asked for. */
  public static final class Site<O> {
    final Object owner;

    /** How many scopes had been asked for, with this one. */
    final int number;

    private final Scope<O> scope;

    // The scope with the constraints of the schemes around it, and the lastContext when that was
    // made.
    private @Nullable Scope<O> completed;
    private long completedAt;

    private Site(Object owner, int number, Scope<O> scope) {
      this.owner = owner;
      this.number = number;
      this.scope = scope;
    }
  }

  private final Store<O> store;
  private final Bindings<O> bindings;
  private int scopes;

  /** The solver's clock when a level last gained a context, or zero. */
  private final Undoable<Long> lastContext;

  Questions(Store<O> store) {
    this.store = store;
    this.bindings = store.bindings;
    this.lastContext = new Undoable<>(bindings.log, 0L);
  }

  Site<O> here() {
    scopes += scopes < Integer.MAX_VALUE ? 1 : 0;
    // What is rigid in a question stays so in a scope that its body asks for.
    int number = bindings.standIns == null ? scopes : bindings.standIns.scope;
    return new Site<>(bindings.owner, number, store.scope());
  }

  /**
   * @param schemes made by one call, so that all have the same constraints
   * @param left the level that they came out of
   */
  void note(List<Quantified<O>> schemes, @Nullable Level<O> left) {
    for (Quantified<O> scheme : schemes) {
      for (Var<O> variable : scheme.variables()) {
        if (!variable.isRigid()) {
          Unbound<O> state = bindings.unbound(variable);
          bindings.change(variable, state, state.quantifiedAfter(scopes));
        }
      }
    }
    List<Term<O>> constraints = schemes.get(0).constraints();
    if (left != null && !constraints.isEmpty()) {
      bindings.log.onUndo(() -> left.contexts = left.contexts.earlier());
      left.contexts = left.contexts.plus(new Level.Context<>(constraints, scopes));
      lastContext.set(bindings.tick());
    }
  }

  /** The site's scope, in which the constraints of the schemes around it are assumed too. */
  @SuppressWarnings("ReferenceEquality") // A scope that comes back as it was lost no assumption.
  Scope<O> scopeOf(Site<O> site, Function<Term<O>, Equation<O>> assumption) {
    Scope<O> scope = site.completed;
    if (scope != null && site.completedAt == lastContext.get() && scope.inForce() == scope) {
      return scope;
    }
    scope = site.scope.inForce();
    for (Level<O> level = scope.level();
        lastContext.get() > 0 && level.depth > 0;
        level = level.outer) {
      for (Chain<Level.Context<O>> rest = level.contexts;
          !rest.isEmpty() && rest.last().scopes() >= site.number;
          rest = rest.earlier()) {
        for (Term<O> constraint : rest.last().constraints()) {
          scope = constraint instanceof App<O> ? plus(scope, assumption.apply(constraint)) : scope;
        }
      }
    }
    site.completed = scope;
    site.completedAt = lastContext.get();
    return scope;
  }

  /** The constraint has waited before, so no dependency can learn any more from it alone. */
  private Scope<O> plus(Scope<O> scope, Equation<O> assumption) {
    Term<O> constraint = assumption.left();
    store.runner().startCallIn(scope, constraint, constraint);
    Request<O> request = new Request<>(assumption, null, bindings.tick(), scope);
    return store.runner().assumed.plus(scope, request, List.of(constraint));
  }
}

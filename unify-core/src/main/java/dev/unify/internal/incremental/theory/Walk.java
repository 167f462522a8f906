package dev.unify.internal.incremental.theory;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.incremental.state.Bindings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Visits each node of some terms once, however many terms it is given, and whatever they share. It
 * goes through bindings and cycles on a stack of its own.
 */
public final class Walk<O> {
  /** What stands in a part's place, or null to leave the part out. */
  public interface View<O> {
    @Nullable Term<O> of(Term<O> part);
  }

  private final View<O> view;
  private final @Nullable Aliases<O> aliases;
  private final NodeMap<O, Boolean> met = new NodeMap<>();
  private final Deque<Term<O>> stack = new ArrayDeque<>(4);

  public boolean sawAlias;

  /**
   * @param aliases null to take aliases as they are written. Otherwise an alias's unused argument
   *     is not visited.
   */
  public Walk(@Nullable Aliases<O> aliases, View<O> view) {
    this.view = view;
    this.aliases = aliases;
  }

  /** A walk that looks for the variables that are not bound. */
  public static <O> Walk<O> forVariables(Bindings<O> bindings, @Nullable Aliases<O> aliases) {
    return new Walk<>(aliases, part -> part.isGround() ? null : bindings.find(part));
  }

  /** Visits a term. Returns the variables that no earlier term had, in order of appearance. */
  @CanIgnoreReturnValue
  public List<Var<O>> newIn(Term<O> root) {
    List<Var<O>> found = new ArrayList<>(2);
    for (Term<O> part = root; part != null; part = stack.poll()) {
      Term<O> term = view.of(part);
      if (term == null || met.get(term) != null) {
        continue;
      }
      met.add(term, true);
      if (term instanceof App<O> app) {
        pushParts(app);
      } else {
        found.add((Var<O>) term);
      }
    }
    return found;
  }

  /** The same for several terms. */
  @CanIgnoreReturnValue
  public List<Var<O>> newInAll(Iterable<? extends Term<O>> roots) {
    List<Var<O>> found = new ArrayList<>(0);
    for (Term<O> root : roots) {
      found.addAll(newIn(root));
    }
    return found;
  }

  /** How many nodes it has visited. */
  int size() {
    return met.size();
  }

  private void pushParts(App<O> app) {
    Term<O> expansion = aliases == null || app.isGround() ? null : aliases.expansion(app);
    if (expansion != null) {
      sawAlias = true;
      stack.push(expansion);
      return;
    }
    for (int i = app.arity() - 1; i >= 0; i--) {
      stack.push(app.arg(i));
    }
  }
}

package dev.unify.internal.incremental.theory;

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
 * Finds the variables that are not bound, through bindings, cycles and aliases. An alias's unused
 * argument holds none. One walk reports each variable once, however many terms it is given.
 */
public class Walk<O> {
  private final Bindings<O> bindings;
  private final @Nullable Aliases<O> aliases;
  private final NodeMap<O, Boolean> met = new NodeMap<>();
  private final Deque<Term<O>> stack = new ArrayDeque<>(4);

  boolean sawAlias;

  /**
   * @param aliases null to take aliases as they are written
   */
  public Walk(Bindings<O> bindings, @Nullable Aliases<O> aliases) {
    this.bindings = bindings;
    this.aliases = aliases;
  }

  /** Whether to leave out a part, as it is written. */
  protected boolean skips(Term<O> part) {
    return false;
  }

  /** The variables that no earlier term had, in order of first appearance. */
  public final List<Var<O>> newIn(Term<O> root) {
    List<Var<O>> found = new ArrayList<>(2);
    for (Term<O> part = root; part != null; part = stack.poll()) {
      Term<O> term = part.isGround() || skips(part) ? null : bindings.find(part);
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

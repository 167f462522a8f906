package dev.unify.internal.incremental;

import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Fold;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.graph.Rewrite;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The occurs check under a theory. Its verdict and its levels are those of the expanded term, but
 * it expands nothing unless the term as written has a cycle or a deeper variable.
 */
final class AliasCheck<O> {
  private final Aliases<O> aliases;
  private final Bindings<O> bindings;
  private final OccursCheck<O> occursCheck;
  private final Var<O> variable;
  private final Unbound<O> limit;
  private boolean sawAlias;

  /** The term to bind: as written, except that no unused argument holds what it should not. */
  Term<O> value;

  boolean isCyclic;
  @Nullable Var<O> escaping;

  AliasCheck(Aliases<O> aliases, OccursCheck<O> occursCheck, Var<O> variable, Term<O> value) {
    this.aliases = aliases;
    this.bindings = aliases.bindings;
    this.occursCheck = occursCheck;
    this.variable = variable;
    this.limit = bindings.unbound(variable);
    this.value = value;
  }

  void run() {
    UndoLog.Change mark = bindings.log.mark();
    if (occursCheck.admits(variable, limit, value) && bindings.log.mark() == mark) {
      return;
    }
    boolean onlyDeep = !occursCheck.foundCycle();
    bindings.log.undoTo(mark);
    Set<Var<O>> used = variables(Walk.EXPANDED, onlyDeep);
    if (sawAlias) {
      Set<Var<O>> unused = variables(Walk.AS_WRITTEN, onlyDeep);
      unused.removeIf(
          x -> used.contains(x) || (!x.equals(variable) && bindings.unbound(x).isWithin(limit)));
      value = unused.isEmpty() ? value : without(unused);
    }
    isCyclic =
        !occursCheck.admits(variable, limit, value)
            && occursCheck.foundCycle()
            && (!sawAlias || variables(Walk.UP_TO_GUARDS, false).contains(variable));
    escaping =
        used.stream()
            .filter(x -> x.isRigid() && bindings.unbound(x).level > limit.level)
            .findFirst()
            .orElse(null);
  }

  private enum Walk {
    AS_WRITTEN,
    EXPANDED,
    UP_TO_GUARDS
  }

  /**
   * @param onlyDeep whether to skip what is known to hold no deeper variable
   */
  private Set<Var<O>> variables(Walk walk, boolean onlyDeep) {
    Set<Var<O>> found = new LinkedHashSet<>();
    NodeMap<O, Boolean> entered = new NodeMap<>();
    Deque<Term<O>> stack = new ArrayDeque<>(List.of(value));
    for (Term<O> part = stack.poll(); part != null; part = stack.poll()) {
      if (part.isGround() || (onlyDeep && isKnownShallow(part))) {
        continue;
      }
      Term<O> term = bindings.find(part);
      if (term instanceof Var<O> unbound) {
        found.add(unbound);
      } else if (term instanceof App<O> app && entered.get(app) == null) {
        entered.add(app, true);
        Term<O> expansion = walk == Walk.AS_WRITTEN ? null : aliases.expansion(app);
        if (expansion != null) {
          sawAlias = true;
          stack.push(expansion);
        } else if (walk != Walk.UP_TO_GUARDS || !aliases.theory.guards(app.op())) {
          Lists.reverse(app.args()).forEach(stack::push);
        }
      }
    }
    return found;
  }

  private boolean isKnownShallow(Term<O> part) {
    Binding<O> binding = part instanceof Var<O> x ? bindings.bindingOf(x) : null;
    return (binding != null && binding.before.isWithin(limit))
        || (bindings.find(part) instanceof App<O> app
            && occursCheck.isKnownWithin(app, limit.level, false));
  }

  /** Expands each alias that holds one of the variables, which makes them all vanish. */
  private Term<O> without(Set<Var<O>> unused) {
    Fold<O, Boolean> holdsUnused =
        new Fold<>() {
          @Override
          public boolean enters(App<O> app) {
            return !app.isGround();
          }

          @Override
          public Boolean leaf(Term<O> term) {
            return term instanceof Var<O> x && unused.contains(x);
          }

          @Override
          public Boolean node(App<O> app, List<Boolean> args) {
            return args.contains(true);
          }
        };
    return new Rewrite<O>(true) {
      @Override
      protected boolean enters(App<O> app) {
        return holdsUnused.run(app);
      }

      @Override
      protected Term<O> unfold(App<O> app) {
        Term<O> term = app;
        for (Term<O> next = app; next != null; ) {
          term = next;
          next = term instanceof App<O> alias && enters(alias) ? aliases.expansion(alias) : null;
        }
        return term;
      }
    }.run(bindings.resolution().run(value));
  }
}

package dev.unify.internal.graph;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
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

  /** What to walk instead of an application's arguments, or null to walk those. */
  public interface Expander<O> {
    @Nullable Term<O> expansion(App<O> app);
  }

  private final @Nullable View<O> view;
  private final @Nullable Expander<O> aliases;
  private final NodeMap<O, Boolean> met = new NodeMap<>();
  private final Deque<Term<O>> stack = new ArrayDeque<>(4);
  public boolean sawAlias;

  /**
   * @param aliases null to take aliases as they are written. Otherwise an alias's unused argument
   *     is not visited.
   * @param view null to visit each part that is not ground, as it is
   */
  public Walk(@Nullable Expander<O> aliases, @Nullable View<O> view) {
    this.view = view;
    this.aliases = aliases;
  }

  /** The variables of the terms as they are written, in order of first appearance. */
  public static <O> Set<Var<O>> variablesOf(Iterable<? extends Term<O>> terms) {
    return Collections.unmodifiableSet(
        new LinkedHashSet<>(new Walk<O>(null, null).newInAll(terms)));
  }

  /** The variables of the terms, and those of each one's value in turn, if it has one. */
  public static <O> List<Var<O>> reachedFrom(
      Iterable<? extends Term<O>> terms, Function<Var<O>, @Nullable Term<O>> valueOf) {
    Walk<O> walk = new Walk<>(null, null);
    List<Var<O>> variables = walk.newInAll(terms);
    for (int i = 0; i < variables.size(); i++) {
      Term<O> value = valueOf.apply(variables.get(i));
      variables.addAll(value == null ? List.of() : walk.newIn(value));
    }
    return variables;
  }

  /** Visits a term. Returns the variables that no earlier term had, in order of appearance. */
  @CanIgnoreReturnValue
  public List<Var<O>> newIn(Term<O> root) {
    List<Var<O>> found = new ArrayList<>(2);
    visit(root, found);
    return found;
  }

  /** The same for several terms. */
  @CanIgnoreReturnValue
  public List<Var<O>> newInAll(Iterable<? extends Term<O>> roots) {
    List<Var<O>> found = new ArrayList<>(0);
    for (Term<O> root : roots) {
      visit(root, found);
    }
    return found;
  }

  /** How many nodes it has visited. */
  public int size() {
    return met.size();
  }

  private void visit(Term<O> root, List<Var<O>> found) {
    for (Term<O> part = root; part != null; part = stack.poll()) {
      Term<O> term = view != null ? view.of(part) : part.isGround() ? null : part;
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
  }

  private void pushParts(App<O> app) {
    Term<O> expansion = aliases == null || app.isGround() ? null : aliases.expansion(app);
    if (expansion != null) {
      sawAlias = true;
      stack.push(expansion);
    }
    for (int i = app.arity() - 1; expansion == null && i >= 0; i--) {
      stack.push(app.arg(i));
    }
  }
}

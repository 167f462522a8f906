package dev.unify.internal.incremental.occurs;

import static java.util.Objects.requireNonNull;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.graph.Thresholds;
import dev.unify.internal.incremental.state.Binding;
import dev.unify.internal.incremental.state.Bindings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An index of the terms that were too large to just walk, with edges from each part to its users
 * and a bound on the levels below it. It is empty in most type checkers.
 *
 * <p>Whatever lies below an entry has an entry too, also through bindings. The index is only a
 * cache: it outlives a rollback, and may be dropped between any two walks.
 */
public final class LargeTerms<O> {
  /** A node that is not ground. */
  static final class Entry<O> {
    final Term<O> term;
    @Nullable Edge<O> users;

    /** The deepest level at which a variable inside was made, which no rollback can pass. */
    final int birthLevel;

    // For an application, no less than those of any variable below.
    int level;
    int generalizationLevel;

    /** That no variable inside is bound. If this holds of a node, it holds of its parts. */
    boolean isResolved;

    /** The last search that came by. */
    long visited;

    Entry(Term<O> term, int level) {
      this.term = term;
      this.birthLevel = level;
      this.level = level;
      this.generalizationLevel = level;
    }
  }

  /**
   * Leads from a term up to an application that has it as an argument, or a variable bound to it.
   */
  static final class Edge<O> {
    final Entry<O> user;
    final @Nullable Binding<O> binding;
    @Nullable Edge<O> next;

    Edge(Entry<O> user, @Nullable Binding<O> binding, @Nullable Edge<O> next) {
      this.user = user;
      this.binding = binding;
      this.next = next;
    }

    /** Skips the edges of bindings that were undone. */
    static <O> @Nullable Edge<O> inForce(@Nullable Edge<O> edge) {
      while (edge != null && edge.binding != null && edge.binding.isUndone()) {
        edge = edge.next;
      }
      return edge;
    }
  }

  private static final int ALWAYS_KEPT = Thresholds.of(4096, 0);

  private final Bindings<O> bindings;
  private final NodeMap<O, Entry<O>> entries = new NodeMap<>();
  private int largestAddition;
  private int sizeWhenSettled;

  LargeTerms(Bindings<O> bindings) {
    this.bindings = bindings;
  }

  @Nullable Entry<O> existing(Term<O> term) {
    return entries.get(term);
  }

  /** The entry of a term that is not ground, made along with all below it if need be. */
  Entry<O> entry(Term<O> term) {
    Entry<O> known = entries.get(term);
    if (known != null) {
      return known;
    }
    int sizeBefore = entries.size();
    Deque<Binding<O>> unlinked = new ArrayDeque<>();
    Entry<O> entry = addParts(term, unlinked);
    while (!unlinked.isEmpty()) {
      Binding<O> binding = unlinked.pop();
      link(binding, addParts(binding.value, unlinked));
    }
    largestAddition = Math.max(largestAddition, entries.size() - sizeBefore);
    return entry;
  }

  /** Keeps the index whole after a binding. */
  void noteBound(Binding<O> binding) {
    Entry<O> variable = entries.get(binding.variable);
    if (variable == null) {
      return;
    }
    if (variable.isResolved) {
      markUnresolved(variable);
    }
    if (!binding.value.isGround()) {
      link(binding, entry(binding.value));
    }
  }

  private void link(Binding<O> binding, Entry<O> value) {
    value.users =
        new Edge<>(
            requireNonNull(entries.get(binding.variable)), binding, Edge.inForce(value.users));
  }

  /** Adds the term as it is written, from the leaves up, and notes the bindings that it meets. */
  private Entry<O> addParts(Term<O> root, Deque<Binding<O>> unlinked) {
    Deque<Term<O>> stack = new ArrayDeque<>();
    stack.push(root);
    while (!stack.isEmpty()) {
      Term<O> term = stack.element();
      if (entries.get(term) != null) {
        stack.pop();
      } else if (term instanceof Var<O> variable) {
        addVariable(variable, unlinked);
      } else if (!pushMissingArgs((App<O>) term, stack)) {
        addApplication((App<O>) term);
      }
    }
    return requireNonNull(entries.get(root));
  }

  private boolean pushMissingArgs(App<O> app, Deque<Term<O>> stack) {
    int sizeBefore = stack.size();
    for (int i = 0; i < app.arity(); i++) {
      if (!app.arg(i).isGround() && entries.get(app.arg(i)) == null) {
        stack.push(app.arg(i));
      }
    }
    return stack.size() > sizeBefore;
  }

  private void addVariable(Var<O> variable, Deque<Binding<O>> unlinked) {
    entries.add(variable, new Entry<>(variable, Nodes.birthLevel(variable)));
    Binding<O> binding = bindings.bindingOf(variable);
    if (binding == null) {
      bindings.markReferenced(variable, bindings.unbound(variable));
    } else if (!binding.value.isGround()) {
      unlinked.push(binding);
    }
  }

  private void addApplication(App<O> app) {
    List<Entry<O>> parts = new ArrayList<>(app.arity());
    int birthLevel = 0;
    for (int i = 0; i < app.arity(); i++) {
      if (!app.arg(i).isGround()) {
        Entry<O> part = requireNonNull(entries.get(app.arg(i)));
        parts.add(part);
        birthLevel = Math.max(birthLevel, part.birthLevel);
      }
    }
    Entry<O> entry = new Entry<>(app, birthLevel);
    for (Entry<O> part : parts) {
      part.users = new Edge<>(entry, null, Edge.inForce(part.users));
    }
    entries.add(app, entry);
  }

  /** Notes that the term holds no bound variable. */
  public void markResolved(App<O> app) {
    Deque<Entry<O>> stack = new ArrayDeque<>(List.of(entry(app)));
    for (Entry<O> entry = stack.poll(); entry != null; entry = stack.poll()) {
      if (!entry.isResolved && entry.term instanceof App<O> node) {
        node.args().stream().filter(arg -> !arg.isGround()).map(this::entry).forEach(stack::push);
      }
      entry.isResolved = true;
    }
  }

  private static <O> void markUnresolved(Entry<O> variable) {
    Deque<Entry<O>> stack = new ArrayDeque<>(List.of(variable));
    for (Entry<O> entry = stack.poll(); entry != null; entry = stack.poll()) {
      for (Edge<O> edge = entry.users; entry.isResolved && edge != null; edge = edge.next) {
        stack.push(edge.user);
      }
      entry.isResolved = false;
    }
  }

  /** Declares that no rollback will go back before now. */
  void settle() {
    sizeWhenSettled = entries.size();
  }

  /** Whether so much was added for work since undone that building anew would be cheaper. */
  boolean isMostlyStale() {
    return entries.size()
        > ALWAYS_KEPT + 2L * sizeWhenSettled + 4L * largestAddition + 8L * bindings.count();
  }
}

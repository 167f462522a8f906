package dev.unify.internal.incremental.occurs;

import static java.util.Objects.requireNonNull;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Fold;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.graph.Thresholds;
import dev.unify.internal.incremental.state.Binding;
import dev.unify.internal.incremental.state.Bindings;
import java.util.ArrayDeque;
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
public final class LargeTerms<O> extends Fold<O, LargeTerms.Entry<O>> {
  /** A node that is not ground. */
  public static final class Entry<O> {
    final Term<O> term;
    @Nullable Edge<O> users;

    /** The deepest level at which a variable inside was made, which no rollback can pass. */
    int birthLevel;

    // For an application, no less than those of any variable below.
    int level;
    int generalizationLevel;

    /** That no variable inside is bound. If this holds of a node, it holds of its parts. */
    boolean isResolved;

    /** What a scheme made of this application, while the bindings that it used are in force. */
    @Nullable App<O> resolved;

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
  final NodeMap<O, Entry<O>> entries = results;

  /** Stands for every ground part, and is in no edge. */
  private final Entry<O> ground = new Entry<>(Var.fresh(), 0);

  /** The bindings that the walk has met, and whose terms it has yet to add. */
  private final Deque<Binding<O>> unlinked = new ArrayDeque<>();

  private int largestAddition;
  private int sizeWhenSettled;

  LargeTerms(Bindings<O> bindings) {
    this.bindings = bindings;
  }

  /** The entry of a term that is not ground, made along with all below it if need be. */
  Entry<O> entry(Term<O> term) {
    Entry<O> known = entries.get(term);
    if (known != null) {
      return known;
    }
    int sizeBefore = entries.size();
    Entry<O> entry = run(term);
    while (!unlinked.isEmpty()) {
      Binding<O> binding = unlinked.pop();
      link(binding, run(binding.value));
    }
    largestAddition = Math.max(largestAddition, entries.size() - sizeBefore);
    return entry;
  }

  /** Keeps the index whole after a binding. */
  void noteBound(Var<O> bound) {
    Entry<O> variable = entries.get(bound);
    if (variable == null) {
      return;
    }
    if (variable.isResolved) {
      markUnresolved(variable);
    }
    Binding<O> binding = requireNonNull(bindings.bindingOf(bound));
    if (!binding.value.isGround()) {
      link(binding, entry(binding.value));
    }
  }

  private void link(Binding<O> binding, Entry<O> value) {
    value.users =
        new Edge<>(
            requireNonNull(entries.get(binding.variable)), binding, Edge.inForce(value.users));
  }

  @Override
  public boolean enters(App<O> app) {
    return !app.isGround();
  }

  @Override
  public Entry<O> leaf(Term<O> term) {
    if (!(term instanceof Var<O> variable)) {
      return ground;
    }
    Entry<O> entry = new Entry<>(variable, Nodes.birthLevel(variable));
    entries.add(variable, entry);
    Binding<O> binding = bindings.bindingOf(variable);
    if (binding == null) {
      bindings.markReferenced(variable, bindings.unbound(variable));
    } else if (!binding.value.isGround()) {
      unlinked.push(binding);
    }
    return entry;
  }

  @Override
  public Entry<O> node(App<O> app, List<Entry<O>> parts) {
    Entry<O> entry = new Entry<>(app, 0);
    for (Entry<O> part : parts) {
      entry.birthLevel = Math.max(entry.birthLevel, part.birthLevel);
      part.users = part == ground ? null : new Edge<>(entry, null, Edge.inForce(part.users));
    }
    entry.level = entry.birthLevel;
    entry.generalizationLevel = entry.birthLevel;
    return entry;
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

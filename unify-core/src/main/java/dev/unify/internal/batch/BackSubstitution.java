package dev.unify.internal.batch;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.graph.Nodes;
import org.jspecify.annotations.Nullable;

/**
 * Substitutes a table of bindings into the applications that it holds, until none of them mentions
 * a bound variable. This pass is also the occurs check: a cycle shows as a variable met again while
 * its own term still waits for its parts.
 */
final class BackSubstitution<O> {
  private static final byte IN_PROGRESS = 1;
  private static final byte CLOSED = 2;

  /**
   * A binding's own root is remembered under its variable. Only a wide one is worth a second entry.
   */
  private static final int WIDE = 4;

  private final NodeMap<O, Term<O>> bindings;
  private final int domainBits;
  private final byte[] states;

  private @Nullable NodeMap<O, Term<O>> rebuilt;

  /** What has to be closed before the attempt that asked for it can succeed. */
  private @Nullable Task<O> needed;

  private boolean cyclic;

  private BackSubstitution(NodeMap<O, Term<O>> bindings, int domainBits) {
    this.bindings = bindings;
    this.domainBits = domainBits;
    this.states = new byte[bindings.size()];
  }

  /** Rewrites the values in place. Returns false, leaving them unusable, if there is a cycle. */
  static <O> boolean close(NodeMap<O, Term<O>> bindings, int domainBits) {
    BackSubstitution<O> pass = new BackSubstitution<>(bindings, domainBits);
    for (int i = 0; i < bindings.size(); i++) {
      while (bindings.value(i) instanceof App<O> app && pass.isOpen(i)) {
        if (!pass.attempt(app, i) && !pass.closeNeeded()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Each task is attempted at most twice: to learn what it needs, and when that is closed. */
  private boolean closeNeeded() {
    for (Task<O> task = needed; task != null && !cyclic; task = needed) {
      if (isDone(task) || attempt(task.term, task.binding)) {
        needed = task.below;
      }
    }
    return !cyclic;
  }

  private boolean isDone(Task<O> task) {
    return task.binding == NodeMap.ABSENT ? lookUp(task.term) != null : !isOpen(task.binding);
  }

  /** Closes a part or a binding's value, unless something else is needed first. */
  private boolean attempt(Term<O> term, int binding) {
    Task<O> neededBefore = needed;
    boolean isBinding = binding != NodeMap.ABSENT;
    if (isBinding) {
      states[binding] = IN_PROGRESS;
    }
    Term<O> closed;
    if (term instanceof App<O> app && (!isBinding || app.arity() <= WIDE)) {
      int arity = app.arity();
      Term<O> first = closedOrNeeded(app.arg(0));
      Term<O> second = arity > 1 ? closedOrNeeded(app.arg(1)) : null;
      Term<O>[] others = arity > 2 ? Nodes.newArray(arity - 2) : null;
      for (int i = 0; others != null && i < others.length; i++) {
        others[i] = closedOrNeeded(app.arg(i + 2));
      }
      closed = needed == neededBefore ? Nodes.withArgs(app, first, second, others) : app;

    } else {
      closed = closedOrNeeded(term);
    }
    if (needed != neededBefore) {
      return false;
    }
    if (isBinding) {
      bindings.setValue(binding, closed);
      states[binding] = CLOSED;
    } else {
      rebuilt = rebuilt == null ? new NodeMap<>() : rebuilt;
      rebuilt.add(term, closed);
    }
    return true;
  }

  /** Returns what the part becomes, or else notes that it is needed. */
  private Term<O> closedOrNeeded(Term<O> part) {
    if (!mayChange(part)) {
      return part;
    }
    int binding = NodeMap.ABSENT;
    if (part instanceof App<O>) {
      Term<O> known = lookUp(part);
      if (known != null) {
        return known;
      }
    } else {
      binding = bindings.indexOf(part);
      if (binding == NodeMap.ABSENT) {
        return part;
      }
      part = bindings.value(binding);
      if (!isOpen(binding)) {
        return part;
      }
      cyclic |= states[binding] == IN_PROGRESS; // occurs check
    }
    needed = new Task<>(part, binding, needed);
    return part;
  }

  private @Nullable Term<O> lookUp(Term<O> part) {
    return rebuilt == null ? null : rebuilt.get(part);
  }

  private boolean isOpen(int binding) {
    return states[binding] != CLOSED && mayChange(bindings.value(binding));
  }

  private boolean mayChange(Term<O> term) {
    return (Nodes.variableBits(term) & domainBits) != 0;
  }

  /** A term to close: the value of a binding, or a part if that is {@link NodeMap#ABSENT}. */
  private static final class Task<O> {
    final Term<O> term;
    final int binding;
    final @Nullable Task<O> below;

    Task(Term<O> term, int binding, @Nullable Task<O> below) {
      this.term = term;
      this.binding = binding;
      this.below = below;
    }
  }
}

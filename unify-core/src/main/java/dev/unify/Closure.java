package dev.unify;

import org.jspecify.annotations.Nullable;

/**
 * Substitutes a table of bindings into itself, until no bound variable is left on a right side.
 * This pass is also the occurs check: a cycle shows as a variable met again while its own term is
 * still being rebuilt.
 */
final class Closure<O> {
  private static final byte OPEN = 0;
  private static final byte IN_PROGRESS = 1;
  private static final byte CLOSED = 2;

  /**
   * A binding's own root is remembered under its variable. Only a wide one is worth a second entry.
   */
  private static final int WIDE = 8;

  private final NodeMap<O, Term<O>> bindings;
  private final long domainBits;
  private final byte[] states;
  private @Nullable NodeMap<O, Term<O>> rebuilt;

  private Closure(NodeMap<O, Term<O>> bindings, long domainBits) {
    this.bindings = bindings;
    this.domainBits = domainBits;
    this.states = new byte[bindings.size()];
  }

  /** Rewrites the values in place. Returns false, leaving them unusable, if there is a cycle. */
  static <O> boolean close(NodeMap<O, Term<O>> bindings, long domainBits) {
    Closure<O> closure = new Closure<>(bindings, domainBits);
    for (int i = 0; i < bindings.size(); i++) {
      if (closure.isOpen(i) && !closure.closeFrom(i)) {
        return false;
      }
    }
    return true;
  }

  private boolean isOpen(int binding) {
    return states[binding] != CLOSED && mayChange(bindings.value(binding));
  }

  private boolean mayChange(Term<O> term) {
    return (term.variableBits & domainBits) != 0;
  }

  private boolean closeFrom(int start) {
    Frame<O> frame = enter(start, null);
    while (true) {
      if (frame.isDone()) {
        Term<O> result = leave(frame);
        frame = frame.parent;
        if (frame == null) {
          return true;
        }
        frame.accept(result);
        continue;
      }
      Term<O> part = frame.nextPart();
      if (!mayChange(part)) {
        frame.accept(part);
      } else if (part instanceof App<O>) {
        Term<O> known = rebuilt == null ? null : rebuilt.get(part);
        if (known == null) {
          frame = new Frame<>(part, NodeMap.ABSENT, frame);
        } else {
          frame.accept(known);
        }
      } else {
        int binding = bindings.indexOf(part);
        if (binding == NodeMap.ABSENT) {
          frame.accept(part);
        } else if (!isOpen(binding)) {
          frame.accept(bindings.value(binding));
        } else if (states[binding] == OPEN) {
          frame = enter(binding, frame);
        } else {
          return false; // occurs check
        }
      }
    }
  }

  private Frame<O> enter(int binding, @Nullable Frame<O> parent) {
    states[binding] = IN_PROGRESS;
    return new Frame<>(bindings.value(binding), binding, parent);
  }

  private Term<O> leave(Frame<O> frame) {
    Term<O> result = frame.result();
    if (frame.binding != NodeMap.ABSENT) {
      bindings.setValue(frame.binding, result);
      states[frame.binding] = CLOSED;
    } else {
      if (rebuilt == null) {
        rebuilt = new NodeMap<>();
      }
      rebuilt.add(frame.term, result);
    }
    return result;
  }

  /** A term being rebuilt, either argument by argument or, for a binding, as one whole part. */
  private static final class Frame<O> {
    final int binding;
    final @Nullable Frame<O> parent;
    private final boolean whole;
    Term<O> term;

    /** The term's own array until an argument changes, and a copy from then on. */
    private Term<O>[] args = App.noArgs();

    private int next;

    Frame(Term<O> term, int binding, @Nullable Frame<O> parent) {
      this.term = term;
      this.binding = binding;
      this.parent = parent;
      if (term instanceof App<O> app && (binding == NodeMap.ABSENT || app.arity() < WIDE)) {
        args = app.args;
      }
      this.whole = args.length == 0;
    }

    boolean isDone() {
      return next == (whole ? 1 : args.length);
    }

    Term<O> nextPart() {
      return whole ? term : args[next];
    }

    @SuppressWarnings("ReferenceEquality") // Identity is what tells that nothing changed.
    void accept(Term<O> part) {
      if (whole) {
        term = part;
      } else if (part != args[next]) {
        if (args == ((App<O>) term).args) {
          args = args.clone();
        }
        args[next] = part;
      }
      next++;
    }

    Term<O> result() {
      return whole || args == ((App<O>) term).args ? term : ((App<O>) term).withArgs(args);
    }
  }
}

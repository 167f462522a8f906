package dev.unify.internal.incremental.level;

import dev.unify.Var;

/** What a variable holds for work that is tried again once more is known of the variable. */
public interface Watcher<O> {
  /** What can happen to a variable. Each also counts as those before it. */
  enum Event {
    /** It moves out to another level, or is quantified. */
    LEVEL,
    /** It is bound, perhaps to another variable. */
    BINDING,
    /** It is bound to an application or a rigid variable. */
    KNOWN
  }

  /** The least event that wakes it. */
  default Event wakesOn() {
    return Event.BINDING;
  }

  /** False once the variable may let go of it. */
  default boolean mattersTo(Var<O> variable) {
    return true;
  }
}

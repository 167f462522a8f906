package dev.unify.internal.incremental;

import dev.unify.Var;
import java.lang.invoke.VarHandle;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Hands to earlier failures the bindings that forgetting replaces. The solver keeps none of them:
 * they last only as long as such a failure does.
 */
final class Archive<O> {
  /** A link in the list of bindings that were shortened. The last one is still empty. */
  static final class Shortened<O> {
    @Nullable Binding<O> binding;
    volatile @Nullable Shortened<O> next;
  }

  /** What one failure can read. */
  static final class Access<O> {
    /** Filled with the bindings of the failure's epoch when that is forgotten. */
    volatile @Nullable Map<Var<O>, Binding<O>> originals;

    final Shortened<O> shortenedSince;

    Access(Shortened<O> shortenedSince) {
      this.shortenedSince = shortenedSince;
    }
  }

  private Shortened<O> tail = new Shortened<>();
  private @Nullable Access<O> ofThisEpoch;
  private long lastVisit;

  Access<O> visitAt(long time) {
    lastVisit = time;
    if (ofThisEpoch == null) {
      ofThisEpoch = new Access<>(tail);
    }
    return ofThisEpoch;
  }

  /** Returns where to put the epoch's bindings, or null if no failure can ask for them. */
  @Nullable Map<Var<O>, Binding<O>> closeEpoch() {
    Access<O> access = ofThisEpoch;
    if (access == null) {
      return null;
    }
    ofThisEpoch = null;
    Map<Var<O>, Binding<O>> originals = new ConcurrentHashMap<>();
    access.originals = originals;
    return originals;
  }

  void noteShortened(Binding<O> binding) {
    if (binding.time <= lastVisit) {
      Shortened<O> next = new Shortened<>();
      tail.binding = binding;
      tail.next = next;
      tail = next;
      VarHandle.releaseFence();
    }
  }
}

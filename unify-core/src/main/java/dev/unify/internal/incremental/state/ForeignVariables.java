package dev.unify.internal.incremental.state;

import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.graph.Owned;
import org.jspecify.annotations.Nullable;

/**
 * The states of the variables that a solver does not own: named ones, and another solver's.
 *
 * <p>An array of slots only ever gains entries, and a full one is replaced. So a {@link
 * PastBindings} can keep the array of its time, and read it from any thread.
 */
final class ForeignVariables {
  /** Holds a state and a value in a variable's stead. Both are null if nothing is known. */
  static final class Slot {
    final Var<?> variable;
    final int id;
    @Nullable Owned state;
    @Nullable Term<?> value;

    Slot(Var<?> variable) {
      this.variable = variable;
      this.id = Nodes.hash(variable);
    }

    boolean isInUse() {
      return state != null || value != null;
    }
  }

  private static final int LEAST_CAPACITY = 16;
  private static final Slot[] NONE = new Slot[1];

  private @Nullable Slot[] slots = NONE;
  private int room;

  @Nullable Slot[] slots() {
    return slots;
  }

  static @Nullable Slot slotIn(@Nullable Slot[] slots, Var<?> variable) {
    Slot slot = slots[indexIn(slots, variable)];
    // Another thread may have filled an empty place since the search.
    return slot != null && Nodes.same(variable, slot.variable) ? slot : null;
  }

  /** Adds one if the variable has none. */
  Slot slotFor(Var<?> variable) {
    Slot slot = slots[indexIn(slots, variable)];
    if (slot == null) {
      if (room == 0) {
        rebuild();
      }
      slot = new Slot(variable);
      slots[indexIn(slots, variable)] = slot;
      room--;
    }
    return slot;
  }

  /** Leaves out the slots that a rollback emptied. */
  private void rebuild() {
    int kept = 0;
    for (Slot slot : slots) {
      kept += slot != null && slot.isInUse() ? 1 : 0;
    }
    Slot[] rebuilt = new Slot[Math.max(LEAST_CAPACITY, Integer.highestOneBit(kept) * 8)];
    for (Slot slot : slots) {
      if (slot != null && slot.isInUse()) {
        rebuilt[indexIn(rebuilt, slot.variable)] = slot;
      }
    }
    slots = rebuilt;
    room = rebuilt.length / 2 - kept;
  }

  /** The variable's place, or the empty one that it would take. */
  private static int indexIn(@Nullable Slot[] slots, Var<?> variable) {
    int id = Nodes.hash(variable);
    // Ids come in runs, which would pile up if each collision moved on by one.
    int stride = (id * 0x9E3779B1) >>> 8 | 1;
    for (int i = id; ; i += stride) {
      Slot slot = slots[i & (slots.length - 1)];
      if (slot == null || (slot.id == id && Nodes.same(variable, slot.variable))) {
        return i & (slots.length - 1);
      }
    }
  }
}

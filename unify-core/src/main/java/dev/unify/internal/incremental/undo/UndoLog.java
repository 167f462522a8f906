package dev.unify.internal.incremental.undo;

import java.util.ArrayList;
import java.util.List;

/** How to take back the changes, other than bindings, that a failure or a rollback may undo. */
public final class UndoLog {
  /** A longer list is dropped when it is cleared, so that one large call leaves no large array. */
  private static final int MOST_KEPT = 256;

  private List<Runnable> actions = new ArrayList<>(0);

  public int size() {
    return actions.size();
  }

  public void onUndo(Runnable action) {
    actions.add(action);
  }

  public void undoTo(int size) {
    while (actions.size() > size) {
      actions.remove(actions.size() - 1).run();
    }
  }

  /** Declares that nothing will be undone that came before. */
  public void clear() {
    if (actions.size() > MOST_KEPT) {
      actions = new ArrayList<>(0);
    } else if (!actions.isEmpty()) {
      actions.clear();
    }
  }
}

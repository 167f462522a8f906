package dev.unify;

import dev.unify.internal.graph.Chain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a solver knows about one node that is not ground. Cells form an acyclic graph: an
 * application points to its arguments, and a variable to its alias or its term.
 */
final class Cell<O> {
  final Term<O> term;

  /** The cell's place in order of creation. */
  final int index;

  /** The cells that this one points to. */
  List<Cell<O>> parts;

  /** The cells that point to this one. */
  Chain<Cell<O>> users = Chain.empty();

  /** For a variable that is not the root of its union-find class, its parent. */
  @Nullable Cell<O> alias;

  /** At a root, what the class stands for: a term, or the one member that counts as unbound. */
  Term<O> value;

  /** At a root, a bound on the height of the class. */
  int rank;

  /** At an unbound root, its level. Elsewhere, no less than the level of any variable below. */
  int level;

  /** At a root, the callbacks that wait for an operator. */
  Chain<Waiting<O>> waiting = Chain.empty();

  /** The last search that came by. Never undone. */
  long visited;

  Cell(Term<O> term, int index, List<Cell<O>> parts, int level) {
    this.term = term;
    this.index = index;
    this.parts = parts;
    this.value = term;
    this.level = level;
  }

  /**
   * Paths are not compressed, as a rollback would undo the work. Union by rank keeps them short.
   */
  Cell<O> root() {
    Cell<O> cell = this;
    while (cell.alias != null) {
      cell = cell.alias;
    }
    return cell;
  }

  /** Returns an action that puts the cell back as it is now. */
  Runnable restorer() {
    List<Cell<O>> oldParts = parts;
    Chain<Cell<O>> oldUsers = users;
    Cell<O> oldAlias = alias;
    Term<O> oldValue = value;
    int oldRank = rank;
    int oldLevel = level;
    Chain<Waiting<O>> oldWaiting = waiting;
    return () -> {
      parts = oldParts;
      users = oldUsers;
      alias = oldAlias;
      value = oldValue;
      rank = oldRank;
      level = oldLevel;
      waiting = oldWaiting;
    };
  }
}

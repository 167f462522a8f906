package dev.unify;

import dev.unify.internal.graph.Chain;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/**
 * The incremental occurs check. It searches down from the term and up from the variable, one edge
 * each in turn, and stops when either search runs out. So it costs the smaller of the two, and a
 * chain is cheap to extend at either end.
 */
final class CycleSearch<O> {
  private final Deque<Iterator<Cell<O>>> down = new ArrayDeque<>(1);
  private final Deque<Chain<Cell<O>>> up = new ArrayDeque<>(1);
  private long searches;

  /** Whether {@code variable} is below {@code term}. */
  boolean reaches(Cell<O> term, Cell<O> variable) {
    if (variable.users.isEmpty()) {
      return false;
    }
    long below = ++searches;
    long above = ++searches;
    down.clear();
    up.clear();
    descendFrom(term, below);
    ascendFrom(variable, above);
    while (!down.isEmpty() && !up.isEmpty()) {
      Cell<O> part = nextPart();
      if (part.visited == above) {
        return true;
      }
      descendFrom(part, below);
      Cell<O> user = nextUser();
      if (user.visited == below) {
        return true;
      }
      ascendFrom(user, above);
    }
    return false;
  }

  private void descendFrom(Cell<O> cell, long mark) {
    if (cell.visited != mark && !cell.parts.isEmpty()) {
      down.push(cell.parts.iterator());
    }
    cell.visited = mark;
  }

  private void ascendFrom(Cell<O> cell, long mark) {
    if (cell.visited != mark && !cell.users.isEmpty()) {
      up.push(cell.users);
    }
    cell.visited = mark;
  }

  private Cell<O> nextPart() {
    Iterator<Cell<O>> parts = down.element();
    Cell<O> part = parts.next();
    if (!parts.hasNext()) {
      down.pop();
    }
    return part;
  }

  private Cell<O> nextUser() {
    Chain<Cell<O>> users = up.pop();
    if (users.size() > 1) {
      up.push(users.earlier());
    }
    return users.last();
  }
}

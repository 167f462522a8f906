package dev.unify.internal.incremental.level;

import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.incremental.undo.UndoLog;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One level that was entered. Two {@code let}s side by side have the same depth, but are different
 * levels, and neither may take what the other left waiting.
 */
public final class Level<O> {
  public final int depth;

  /** The state of a new variable of this level. */
  public final Unbound<O> state;

  /** The same once a binding's term holds the variable. */
  final Unbound<O> referencedState;

  /** The level around this one. A level without any is its own. */
  public final Level<O> outer;

  /** A level further out, chosen so that any is reached in logarithmic time (Myers, 1983). */
  private final Level<O> jump;

  /** The constraints and equalities that the caller assumed in this very level. */
  public Chain<Equation<O>> assumed = Chain.empty();

  /** The constraints of one scheme, and how many scopes the caller had asked for by then. */
  public record Context<O>(List<Term<O>> constraints, int scopes) {}

  /** What went into the schemes that came out of it, once the caller has asked for a scope. */
  public Chain<Context<O>> contexts = Chain.empty();

  /** The solver's clock when the caller closed it. */
  public long closedAt;

  /**
   * Through: whether one of its bound variables has been given out as the type of an instance. Such
   * a variable no longer shows that a term comes from this level.
   */
  public boolean isLent;

  public Level(Object owner, int depth, @Nullable Level<O> around) {
    this.depth = depth;
    this.outer = around == null ? this : around;
    Level<O> far = around == null ? this : around.jump;
    boolean isEven = around != null && around.depth - far.depth == far.depth - far.jump.depth;
    this.jump = isEven ? far.jump : outer;
    this.state = Unbound.at(owner, this, depth, depth);
    this.referencedState = state.with(true, false, Chain.empty());
  }

  public void assume(Equation<O> assumption, UndoLog log) {
    log.onUndo(() -> assumed = assumed.earlier());
    // A variable may keep its level long after the history is forgotten.
    assumed = assumed.plus(assumption.withOrigin("forgotten"));
  }

  public Level<O> inner() {
    return new Level<>(state.owner, depth + 1, this);
  }

  /** The level at that depth around this one, or else the nearest to it. */
  public Level<O> outTo(int wanted) {
    Level<O> level = this;
    while (level.depth > wanted && level.outer != level) {
      level = level.jump.depth >= wanted ? level.jump : level.outer;
    }
    return level;
  }

  /** A level is inside itself too. */
  public boolean isInside(Level<O> other) {
    return outTo(other.depth) == other;
  }
}

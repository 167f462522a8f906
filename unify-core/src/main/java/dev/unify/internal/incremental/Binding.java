package dev.unify.internal.incremental;

import dev.unify.Term;
import dev.unify.Var;
import org.jspecify.annotations.Nullable;

/**
 * What a variable stands for, and what made it so. Bindings are the nodes of a proof forest
 * (Nieuwenhuis and Oliveras, 2005), and linked by {@link #below} they are also the trail.
 */
public final class Binding<O> {
  /** A step past several links. It is good while its target is in force. */
  static final class Shortcut<O> {
    final Binding<O> target;
    final @Nullable Shortcut<O> older;

    Shortcut(Binding<O> target, @Nullable Shortcut<O> older) {
      this.target = target;
      this.older = older;
    }
  }

  /** The {@link #cause} of a binding that stands for a whole chain of forgotten links. */
  static final Object SHORTENED = new Object();

  private static final Object UNDONE = new Object();

  public final Var<O> variable;
  public final Term<O> value;

  /** The variable's state before. Its levels bound those of every variable in the value. */
  final Unbound<O> before;

  /** The solver's clock, which a rollback does not turn back. */
  public final long time;

  @Nullable Binding<O> below;

  /** An {@code Equation} or a {@link Request}; null for a binding that no conflict covers. */
  public @Nullable Object source;

  /** What was followed from the source to here. See {@link Both}. */
  public @Nullable Object cause;

  /** A {@link Shortcut}, or {@link #UNDONE}. One field for both keeps a binding at 48 bytes. */
  private @Nullable Object shortcutOrUndone;

  Binding(Var<O> variable, Term<O> value, Unbound<O> before, long time) {
    this.variable = variable;
    this.value = value;
    this.before = before;
    this.time = time;
  }

  boolean isUndone() {
    return shortcutOrUndone == UNDONE;
  }

  void markUndone() {
    shortcutOrUndone = UNDONE;
  }

  /**
   * The furthest known binding along this link, a variable bound to a variable. A link only leads
   * to later bindings, so if that one is in force then so are those between.
   */
  @Nullable Binding<O> shortcut() {
    Shortcut<O> shortcut = shortcuts();
    while (shortcut != null && shortcut.target.isUndone()) {
      shortcut = shortcut.older;
      shortcutOrUndone = shortcut;
    }
    return shortcut == null ? null : shortcut.target;
  }

  void addShortcut(Binding<O> target, boolean isPermanent) {
    shortcutOrUndone = new Shortcut<>(target, isPermanent ? null : shortcuts());
  }

  @SuppressWarnings("unchecked") // Only a binding in force is asked.
  private @Nullable Shortcut<O> shortcuts() {
    return (Shortcut<O>) shortcutOrUndone;
  }
}

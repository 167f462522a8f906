package dev.unify.theory;

import static com.google.common.primitives.Primitives.wrap;

import dev.unify.Term;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Why a constraint holds: the dictionary to pass. It is an immutable tree in which equal goals are
 * one object, so walk it with a table of those that you have met. Equality is identity. See {@link
 * Classes#evidence}.
 *
 * @param <O> the type of operators
 */
public final class Evidence<O> {
  /** The kinds of step. */
  public enum Kind {
    /** An instance, applied to the evidence for each of its premises. */
    INSTANCE,
    /** One of the assumptions. It has no premise. */
    ASSUMPTION,
    /** A direct superclass of its one premise. */
    SUPERCLASS
  }

  private final Kind kind;
  private final Term<O> constraint;
  private final List<Evidence<O>> premises;
  private final @Nullable Object origin;
  private final int index;

  Evidence(
      Kind kind,
      Term<O> constraint,
      List<Evidence<O>> premises,
      @Nullable Object origin,
      int index) {
    this.index = index;
    this.kind = kind;
    this.constraint = constraint;
    this.premises = List.copyOf(premises);
    this.origin = origin;
  }

  /** Returns the kind of this step. */
  public Kind kind() {
    return kind;
  }

  /**
   * Returns what this shows, resolved. For an assumption, it is that one as it was given, resolved.
   */
  public Term<O> constraint() {
    return constraint;
  }

  /**
   * Returns the evidence that this step needs, in the order of the instance's premises. Those that
   * are another theory's have none, and are left out.
   */
  public List<Evidence<O>> premises() {
    return premises;
  }

  /**
   * Returns where to find this dictionary. For an assumption, it is the position in the list that
   * was given. For a superclass, it is the position among the superclasses in the declaration of
   * the premise's class. Both count from 0. For an instance, it is -1.
   */
  public int index() {
    return index;
  }

  /** Returns the instance's origin, if this step is an instance and that is of this type. */
  public <T> Optional<T> origin(Class<T> type) {
    return Optional.ofNullable(origin).filter(wrap(type)::isInstance).map(wrap(type)::cast);
  }

  /** Writes only this step, since the whole tree may be exponentially large. */
  @Override
  public String toString() {
    return kind + " " + constraint;
  }
}

package dev.unify.theory;

import static com.google.common.primitives.Primitives.wrap;

import dev.unify.Term;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says why a class constraint holds, and so how to build its dictionary. Get it from {@link
 * Classes#evidence}, and turn it into code by its {@link #kind}.
 *
 * <p>For {@code eq(list(int))}, the evidence is the instance for lists, with one premise: the
 * evidence for {@code eq(int)}. Your code generator turns that into {@code eqList(eqInt)}.
 *
 * <p>Equal goals are one object, so the evidence is a graph that may be huge as a tree. Keep a
 * table of the objects that you have met, and generate each once. Evidence is immutable, and equals
 * only itself.
 *
 * @param <O> the type of operators
 */
public final class Evidence<O> {
  /** The ways to get a dictionary. */
  public enum Kind {
    /**
     * Call the instance that {@link Evidence#origin} names, on the dictionaries of the premises.
     */
    INSTANCE,
    /**
     * Use a dictionary that is in scope: the one at {@link Evidence#index}. This step has no
     * premise.
     */
    ASSUMPTION,
    /**
     * Take a direct superclass out of the dictionary of the one premise. {@link Evidence#index}
     * says which.
     */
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

  /** Returns the way to get this dictionary. */
  public Kind kind() {
    return kind;
  }

  /**
   * Returns the constraint that this step shows to hold, resolved. For an assumption, that is the
   * assumption as you gave it, resolved.
   */
  public Term<O> constraint() {
    return constraint;
  }

  /**
   * Returns the evidence that this step is built from, in the order of the instance's premises. A
   * premise that belongs to another theory has no evidence, and is left out.
   */
  public List<Evidence<O>> premises() {
    return premises;
  }

  /**
   * Returns where to find this dictionary, counting from 0.
   *
   * <ul>
   *   <li>For an assumption, this is its position in the list that you gave to {@link
   *       Classes#evidence}.
   *   <li>For a superclass, this is its position among the superclasses in the declaration of the
   *       premise's class.
   *   <li>For an instance, this is -1.
   * </ul>
   */
  public int index() {
    return index;
  }

  /**
   * Returns the note that you gave to {@link Classes.Builder#instance}, such as the name of the
   * dictionary. It is empty if this step is no instance, or if the note is of another type.
   */
  public <T> Optional<T> origin(Class<T> type) {
    return Optional.ofNullable(origin).filter(wrap(type)::isInstance).map(wrap(type)::cast);
  }

  /** Writes only this step, since the whole tree may be exponentially large. */
  @Override
  public String toString() {
    return kind + " " + constraint;
  }
}

package dev.unify.theory;

import dev.unify.App;
import dev.unify.Term;
import java.util.List;

/**
 * The {@linkplain dev.unify.Failure#reason reason} of a failure in which a record lacks a field,
 * and cannot gain it. Use it to word the error yourself, or to suggest a spelling. See {@link
 * Theories#rows}.
 *
 * @param <O> the type of operators
 */
public final class MissingField<O> {
  private final O label;
  private final Term<O> row;
  private final List<O> onlyLeft;
  private final List<O> onlyRight;

  MissingField(O label, Term<O> row, FieldPairs<O> pairs) {
    this.label = label;
    this.row = row;
    this.onlyLeft = pairs.onlyLeft.stream().map(App::op).toList();
    this.onlyRight = pairs.onlyRight.stream().map(App::op).toList();
  }

  /** Returns the label of the field that is missing. */
  public O label() {
    return label;
  }

  /**
   * Returns the row that lacks the field. It is resolved, and expanded if it was an alias. If a
   * label is repeated, the row may have the label, but fewer times than is needed.
   */
  public Term<O> row() {
    return row;
  }

  /**
   * Returns all the labels that the left row has and the right row lacks, in the left row's order.
   * One message can then name every missing field, or suggest the label that was misspelt.
   *
   * <p>For {@code {x, z, w} = {x, y}}, this is {@code [z, w]}, and {@link #onlyRight} is {@code
   * [y]}.
   *
   * <ul>
   *   <li>A label is listed even if the other row is open and could gain it.
   *   <li>A repeated label is listed as many times as the other row falls short.
   *   <li>If a constraint read one field, the left row is that one field.
   * </ul>
   */
  public List<O> onlyLeft() {
    return onlyLeft;
  }

  /** Returns all the labels that only the right row has, in its order. See {@link #onlyLeft}. */
  public List<O> onlyRight() {
    return onlyRight;
  }

  @Override
  public String toString() {
    return "no field " + label + " in " + row;
  }
}

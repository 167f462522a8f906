package dev.unify.theory;

import dev.unify.Term;

/**
 * A row lacks a field, and cannot gain it. See {@link dev.unify.Failure#reason}.
 *
 * @param <O> the type of operators
 */
public final class MissingField<O> {
  private final O label;
  private final Term<O> row;

  MissingField(O label, Term<O> row) {
    this.label = label;
    this.row = row;
  }

  /** Returns the label of the field. */
  public O label() {
    return label;
  }

  /**
   * Returns the row that lacks it, resolved. It may have the label, but fewer times than is needed.
   */
  public Term<O> row() {
    return row;
  }

  @Override
  public String toString() {
    return "no field " + label + " in " + row;
  }
}

package dev.unify;

import static java.util.Objects.requireNonNull;

import dev.unify.internal.graph.Origin;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A demand that two terms be equal. It may carry an <i>origin</i>: any object of yours that says
 * where the demand came from. A {@linkplain Failure#conflict conflict} gives your equations back,
 * so their origins are the places for your error message.
 *
 * <pre>{@code
 * Equation<String> equation =
 *     Equation.of(TermParser.term("X"), TermParser.term("int")).withOrigin("line 3");
 * System.out.println(equation); // prints X = int
 * System.out.println(equation.origin(String.class)); // prints Optional[line 3]
 * }</pre>
 *
 * <p>An equation is immutable. Two equations are equal when their sides and their origins are.
 *
 * @param <O> the type of operators
 */
public final class Equation<O> {
  /** Takes the origin's place in an assumption, so that no equation needs another field. */
  private record Assumed(Object origin) {}

  private final Term<O> left;

  /** Null for a constraint. */
  private final @Nullable Term<O> right;

  private final @Nullable Object origin;

  private Equation(Term<O> left, @Nullable Term<O> right, @Nullable Object origin) {
    this.left = requireNonNull(left, "left");
    this.right = right;
    this.origin = origin;
  }

  /**
   * Returns {@code left = right}, without an origin. Put the expected type on the left, so that
   * {@link Failure#left} is what was expected.
   */
  public static <O> Equation<O> of(Term<O> left, Term<O> right) {
    return new Equation<>(left, requireNonNull(right, "right"), null);
  }

  static <O> Equation<O> constraint(Term<O> term, @Nullable Object origin) {
    return new Equation<>(requireNonNull(term, "constraint"), null, origin);
  }

  static <O> Equation<O> assumption(Term<O> term, Object origin) {
    return new Equation<>(term, null, new Assumed(requireNonNull(origin, "origin")));
  }

  static <O> Equation<O> equality(Term<O> left, Term<O> right, Object origin) {
    return new Equation<>(
        left, requireNonNull(right, "right"), new Assumed(requireNonNull(origin, "origin")));
  }

  /**
   * Returns whether this is a constraint and not a true equation. A {@link Failure} lists a
   * constraint that you {@linkplain Solver#require required} or {@linkplain Solver#assume assumed}
   * in the form of an equation, so that a conflict is one list.
   *
   * <p>Both sides are then the constraint. If you pass this to {@link Solver#unify(Equation)}, the
   * solver requires or assumes the constraint again.
   */
  public boolean isConstraint() {
    return right == null;
  }

  /**
   * Returns whether this stands in a {@link Failure} for something that you assumed. If {@link
   * #isConstraint} is true as well, it is an assumed constraint. Otherwise it is an {@linkplain
   * Solver#assumeEqual equality}, which keeps both its sides.
   *
   * <p>If you pass this to {@link Solver#unify(Equation)}, the solver assumes it again.
   */
  public boolean isAssumption() {
    return origin instanceof Assumed;
  }

  /** Returns the left side, as you gave it. */
  public Term<O> left() {
    return left;
  }

  /**
   * Returns the right side, as you gave it. For a {@linkplain #isConstraint constraint}, both sides
   * are the constraint.
   */
  public Term<O> right() {
    return right == null ? left : right;
  }

  /**
   * Returns a copy that carries a note of yours, such as a source span. The library only hands the
   * note back, through {@link #origin}.
   */
  public Equation<O> withOrigin(Object origin) {
    requireNonNull(origin, "origin");
    return new Equation<>(left, right, isAssumption() ? new Assumed(origin) : origin);
  }

  /**
   * Returns the origin, as in {@code equation.origin(Span.class)}. It is empty if there is no
   * origin, or one of another type.
   */
  public <T> Optional<T> origin(Class<T> type) {
    return Origin.as(type, origin instanceof Assumed assumed ? assumed.origin() : origin);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Equation<?> that
        && Objects.equals(origin, that.origin)
        && left.equals(that.left)
        && Objects.equals(right, that.right);
  }

  @Override
  public int hashCode() {
    return Objects.hash(left, right, origin);
  }

  /**
   * Writes {@code left = right} or the constraint, after {@code assume} if it was assumed. Each
   * side is cut off after 1,000 characters.
   */
  @Override
  public String toString() {
    String text =
        isConstraint()
            ? left.toString()
            : String.join(
                " = ", TermPrinter.<O>standard().printAll(List.of(left, right())).terms());
    return isAssumption() ? "assume " + text : text;
  }
}

package dev.unify.types;

import static com.google.common.base.Preconditions.checkArgument;

import dev.unify.Notation;
import dev.unify.Signature;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.Var;
import dev.unify.types.internal.syntax.TypeForms;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Builds and prints the types of the small ML. A type is a {@code Term<TypeOp>}, and a type
 * variable is a {@link Var}.
 *
 * <pre>{@code
 * Var<TypeOp> item = Var.fresh();
 * Term<TypeOp> length = Types.arrow(Types.list(item), Types.nat());
 * System.out.println(Types.format(length)); // prints List a -> Nat
 * }</pre>
 */
public final class Types {
  private static final Signature<TypeOp> SIGNATURE = Signature.of(TypeOp::arity);
  private static final Term<TypeOp> NAT = SIGNATURE.app(TypeOp.NAT);
  private static final Term<TypeOp> BOOL = SIGNATURE.app(TypeOp.BOOL);
  private static final TermPrinter<TypeOp> ASCII = printer(" -> ", " * ");
  private static final TermPrinter<TypeOp> UNICODE = printer(" → ", " × ");

  private static final int LONGEST_IN_FULL = 10_000;
  private static final int SHORT = 400;
  private static final int LEAST_SHARED_SIZE = 8;

  private Types() {}

  /** Returns {@code Nat}, the type of the natural numbers. */
  public static Term<TypeOp> nat() {
    return NAT;
  }

  /** Returns {@code Bool}, the type of {@code true} and {@code false}. */
  public static Term<TypeOp> bool() {
    return BOOL;
  }

  /** Returns the function type {@code from -> to}. */
  public static Term<TypeOp> arrow(Term<TypeOp> from, Term<TypeOp> to) {
    return SIGNATURE.app(TypeOp.ARROW, from, to);
  }

  /**
   * Returns the type of a tuple, such as {@code a * b}.
   *
   * @throws IllegalArgumentException if there are fewer than two elements
   */
  public static Term<TypeOp> tuple(List<? extends Term<TypeOp>> elements) {
    return SIGNATURE.app(TypeOp.tuple(elements.size()), elements);
  }

  /** Returns the type of a list, {@code List element}. */
  public static Term<TypeOp> list(Term<TypeOp> element) {
    return SIGNATURE.app(TypeOp.LIST, element);
  }

  /**
   * Applies any type constructor to its arguments, as for {@code Option a}.
   *
   * @throws IllegalArgumentException if it takes another number of arguments
   */
  public static Term<TypeOp> of(TypeOp op, List<? extends Term<TypeOp>> args) {
    return SIGNATURE.app(op, args);
  }

  /**
   * Writes a type for a user, as in {@code (a -> b) -> List a -> List (a * b)}. The variables are
   * named in the order in which they first appear.
   *
   * <p>A type that is longer than 10,000 characters is written short: its shared parts get names,
   * and it is cut off after 400 characters. The call is linear in the distinct nodes.
   */
  public static String format(Term<TypeOp> type) {
    TermPrinter<TypeOp> printer = ASCII.withVariableNames(Types::variableName);
    String full = printer.withLimit(LONGEST_IN_FULL).print(type);
    return full.length() <= LONGEST_IN_FULL
        ? full
        : printer.withSharedPartsNamed(LEAST_SHARED_SIZE).withLimit(SHORT).print(type);
  }

  /**
   * Returns a printer that writes types with {@code ->} and {@code *}. Unlike {@link #format}, it
   * keeps the variables' own names.
   */
  public static TermPrinter<TypeOp> ascii() {
    return ASCII;
  }

  /**
   * Returns a printer that writes types with {@code →} and {@code ×}. Unlike {@link #format}, it
   * keeps the variables' own names.
   */
  public static TermPrinter<TypeOp> unicode() {
    return UNICODE;
  }

  /**
   * Returns the name that {@link #format} gives to a variable: {@code a} to {@code z} for 0 to 25,
   * then {@code a1} and so on. Pass this method to {@link TermPrinter#withVariableNames} to get the
   * same names from another printer.
   */
  public static String variableName(int index) {
    checkArgument(index >= 0, "the index cannot be negative, but is %s", index);
    String letter = Character.toString('a' + index % 26);
    return index < 26 ? letter : letter + index / 26;
  }

  /** The constructors that a type mentions. */
  static Set<TypeOp> constructors(Term<TypeOp> type) {
    Set<TypeOp> ops = new LinkedHashSet<>();
    type.fold(variable -> false, (op, args) -> ops.add(op));
    return ops;
  }

  private static TermPrinter<TypeOp> printer(String arrow, String times) {
    Notation function = Notation.infixRight(arrow, 1);
    Notation product = Notation.infix(times, 2);
    return TermPrinter.<TypeOp>standard()
        .withNotation(
            app ->
                app.op().equals(TypeOp.ARROW)
                    ? function
                    : TypeForms.isTuple(app.op()) ? product : Notation.prefix(app.op().name(), 3));
  }
}

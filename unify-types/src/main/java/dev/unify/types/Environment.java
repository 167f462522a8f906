package dev.unify.types;

import static com.google.common.base.Preconditions.checkArgument;

import dev.unify.Scheme;
import dev.unify.Term;
import dev.unify.types.internal.infer.Assumptions;
import dev.unify.types.internal.infer.NameTable;
import dev.unify.types.internal.syntax.TypeForms;
import org.jspecify.annotations.Nullable;

/**
 * The names and types that a program may use without defining them. Start from {@link #standard},
 * and add your own.
 *
 * <pre>{@code
 * Environment environment =
 *     Environment.standard().withPrimitive("some", TypeParser.type("a -> Option a")).closed();
 * Inference inference = AlgorithmW.infer(ExprParser.parse("some true"), environment);
 * System.out.println(Types.format(((Inference.Typed) inference).type())); // prints Option Bool
 * }</pre>
 *
 * <p>An environment is immutable. Each {@code with} method returns a new one, in time linear in its
 * arguments and logarithmic in the rest.
 */
public final class Environment {
  private static final int DEFAULT_SIZE_LIMIT = 1_000_000;

  private static final Environment STANDARD =
      new Environment(null, null, false, DEFAULT_SIZE_LIMIT);

  final Assumptions known;

  private Environment(
      @Nullable NameTable<Scheme<TypeOp>> values,
      @Nullable NameTable<TypeOp> types,
      boolean isClosed,
      int sizeLimit) {
    this.known = new Assumptions(values, types, isClosed, sizeLimit);
  }

  /**
   * Returns the environment of the built-in names. It has the operators, and {@code succ}, {@code
   * pred}, {@code iszero}, {@code isZero}, {@code zero}, {@code True}, {@code False}, {@code not},
   * {@code fix}, {@code fst} and {@code snd}.
   *
   * <p>It is <i>open</i>, as in a textbook: any other free name gets a type inferred for it. A
   * compiler wants {@link #closed}.
   */
  public static Environment standard() {
    return STANDARD;
  }

  /** Returns an environment in which a name that is not defined is an error. */
  public Environment closed() {
    return new Environment(known.values(), known.types(), true, known.sizeLimit());
  }

  /**
   * Returns an environment in which a program's ascriptions may use this type constructor, as in
   * {@code (x : Option Nat)}.
   *
   * @throws IllegalArgumentException if its name is in use with another arity
   */
  public Environment withType(TypeOp op) {
    TypeOp named = known.constructor(op);
    if (named != null && !named.equals(op)) {
      throw new IllegalArgumentException(TypeForms.wrongArity(named, op.arity()));
    }
    return named != null
        ? this
        : with(known.values(), NameTable.plus(known.types(), op.name(), op));
  }

  /**
   * Returns an environment with one more built-in name. The name is polymorphic in all the
   * variables of its type. For other schemes, and for the rules, see {@link #withValue}.
   */
  public Environment withPrimitive(String name, Term<TypeOp> type) {
    return withValue(name, Scheme.of(type.variables(), type));
  }

  /**
   * Returns an environment with one more name, which hides any earlier value of that name. The type
   * constructors that the scheme mentions are added too.
   *
   * <p>A variable that the scheme leaves free is never generalized, so the program may decide it.
   * {@link Inference.Typed#context()} tells what became of such variables.
   *
   * @throws IllegalArgumentException if a constructor's name is in use with another arity, or if
   *     the scheme has a constraint or a cycle
   */
  public Environment withValue(String name, Scheme<TypeOp> scheme) {
    checkArgument(
        scheme.constraints().isEmpty() && scheme.cycles().isEmpty(),
        "the scheme of %s has a constraint or a cycle, which this language lacks",
        name);
    Environment result = with(NameTable.plus(known.values(), name, scheme), known.types());
    for (TypeOp op : Types.constructors(scheme.body())) {
      result = result.withType(op);
    }
    return result;
  }

  /**
   * Returns an environment with another limit on the size of inferred types. Types can double with
   * each {@code let}, so a short program could otherwise exhaust any heap. Past the limit,
   * inference stops with {@link TypeError.Kind#TOO_LARGE}. The default is 1,000,000, which fits in
   * a heap of 512 MB.
   *
   * <p>The limit counts the type nodes that all the uses of polymorphic names copy:
   *
   * <ul>
   *   <li>A copy counts as its nodes. If its arguments less its nodes are more, as with wide
   *       tuples, it counts as that number.
   *   <li>If one {@code let} defines several names, each name after the first counts as a use too.
   *   <li>The first 256 nodes of each use come from an allowance instead, while that lasts. The
   *       allowance starts at 2,000,000, and grows by 16 for each use.
   * </ul>
   */
  public Environment withSizeLimit(int nodes) {
    checkArgument(nodes >= 0, "the limit cannot be negative, but is %s", nodes);
    return new Environment(known.values(), known.types(), known.isClosed(), nodes);
  }

  private Environment with(
      @Nullable NameTable<Scheme<TypeOp>> values, @Nullable NameTable<TypeOp> types) {
    return new Environment(values, types, known.isClosed(), known.sizeLimit());
  }
}

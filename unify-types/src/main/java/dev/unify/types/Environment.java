package dev.unify.types;

import static com.google.common.base.Preconditions.checkArgument;

import dev.unify.Scheme;
import dev.unify.Term;
import dev.unify.types.internal.infer.Assumptions;
import dev.unify.types.internal.infer.NameTable;
import dev.unify.types.internal.syntax.TypeForms;
import org.jspecify.annotations.Nullable;

/**
 * What a program may assume: values, type constructors, and a limit on the size of types.
 * Immutable: each {@code with} method returns a new environment, in time linear in its arguments
 * and logarithmic in the rest.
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
   * Returns the environment with {@code succ}, {@code pred}, {@code iszero}, {@code fix}, {@code
   * fst}, {@code snd}, {@code isZero}, {@code zero}, {@code True}, {@code False}, {@code not} and
   * the operators. It is open: any other free name gets a type inferred for it.
   */
  public static Environment standard() {
    return STANDARD;
  }

  /** Makes a free name an error. */
  public Environment closed() {
    return new Environment(known.values(), known.types(), true, known.sizeLimit());
  }

  /**
   * Lets ascriptions use a type constructor.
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

  /** Adds a value that is polymorphic in all the variables of its type. See {@link #withValue}. */
  public Environment withPrimitive(String name, Term<TypeOp> type) {
    return withValue(name, Scheme.of(type.variables(), type));
  }

  /**
   * Adds a value, hiding any of that name, and the constructors that its type mentions. Variables
   * that the scheme leaves free are never generalized, and {@link Inference.Typed#context()} tells
   * what became of them.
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
   * Sets how many type nodes the uses of polymorphic names may copy in all. Types can double with
   * each {@code let}; past this limit inference stops with {@link TypeError.Kind#TOO_LARGE}. Each
   * name after the first that one {@code let} defines counts as a use too. The default of 1,000,000
   * fits in a heap of 512 MB.
   *
   * <p>A copy counts as its nodes, or as its arguments less its nodes if that is more. The first
   * 256 of each use come from an allowance instead, while that lasts: 2,000,000, and 16 more for
   * each use.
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

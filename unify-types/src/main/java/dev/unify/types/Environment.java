package dev.unify.types;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.unify.Scheme;
import dev.unify.Term;
import dev.unify.types.internal.infer.Assumptions;
import dev.unify.types.internal.syntax.Primitives;
import dev.unify.types.internal.syntax.TypeForms;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a program may assume: values, type constructors, and a limit on the size of types.
 * Immutable: each {@code with} method returns a new environment, in time linear in its arguments
 * and the constructors.
 */
public final class Environment {
  private static final int DEFAULT_SIZE_LIMIT = 1_000_000;

  private static final Environment STANDARD =
      new Environment(
          null, Maps.uniqueIndex(TypeForms.NAMED, TypeOp::name), false, DEFAULT_SIZE_LIMIT);

  /** A list, newest first, so that adding a value copies nothing. */
  private static final class Value {
    final String name;
    final Scheme<TypeOp> scheme;
    final @Nullable Value earlier;

    Value(String name, Scheme<TypeOp> scheme, @Nullable Value earlier) {
      this.name = requireNonNull(name, "name");
      this.scheme = scheme;
      this.earlier = earlier;
    }
  }

  private final @Nullable Value newest;
  private final ImmutableMap<String, TypeOp> types;
  private final boolean isClosed;
  private final int sizeLimit;

  private Environment(
      @Nullable Value newest, ImmutableMap<String, TypeOp> types, boolean isClosed, int sizeLimit) {
    this.newest = newest;
    this.types = types;
    this.isClosed = isClosed;
    this.sizeLimit = sizeLimit;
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
    return new Environment(newest, types, true, sizeLimit);
  }

  /**
   * Lets ascriptions use a type constructor.
   *
   * @throws IllegalArgumentException if its name is in use with another arity
   */
  public Environment withType(TypeOp op) {
    TypeOp known = constructor(op);
    if (known != null) {
      checkArgument(known.equals(op), "%s", TypeForms.wrongArity(known, op.arity()));
      return this;
    }
    ImmutableMap<String, TypeOp> more =
        ImmutableMap.<String, TypeOp>builder().putAll(types).put(op.name(), op).buildOrThrow();
    return new Environment(newest, more, isClosed, sizeLimit);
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
   * @throws IllegalArgumentException if a constructor's name is in use with another arity
   */
  public Environment withValue(String name, Scheme<TypeOp> scheme) {
    Environment result =
        new Environment(new Value(name, scheme, newest), types, isClosed, sizeLimit);
    for (TypeOp op : Types.constructors(scheme.body())) {
      result = result.withType(op);
    }
    return result;
  }

  /**
   * Sets how many type nodes the uses of polymorphic names may copy in all. Types can double with
   * each {@code let}; past this limit inference stops with {@link TypeError.Kind#TOO_LARGE}. The
   * default of 1,000,000 fits in a heap of 512 MB.
   *
   * <p>A copy counts as its nodes, or as its arguments less its nodes if that is more. The first
   * 256 of each use come from an allowance instead, while that lasts: 2,000,000, and 16 more for
   * each use.
   */
  public Environment withSizeLimit(int nodes) {
    checkArgument(nodes >= 0, "the limit cannot be negative, but is %s", nodes);
    return new Environment(newest, types, isClosed, nodes);
  }

  /** The known constructor of that name, whose arity may differ. */
  private @Nullable TypeOp constructor(TypeOp op) {
    return TypeForms.OPAQUE.contains(op) || TypeForms.isTuple(op) || op.equals(TypeOp.ARROW)
        ? op
        : types.get(op.name());
  }

  Assumptions assumptions() {
    Map<String, Scheme<TypeOp>> values = new HashMap<>();
    for (Value value = newest; value != null; value = value.earlier) {
      values.putIfAbsent(value.name, value.scheme);
    }
    Primitives.SCHEMES.forEach(values::putIfAbsent);
    return new Assumptions(values, this::constructor, isClosed, sizeLimit);
  }
}

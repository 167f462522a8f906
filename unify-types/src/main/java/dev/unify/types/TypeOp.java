package dev.unify.types;

import static com.google.common.base.Preconditions.checkArgument;

import org.jspecify.annotations.Nullable;

/**
 * A type constructor of the small ML, such as {@code List}. It is the operator of the terms that
 * stand for types. Apply one with {@link Types#of}.
 *
 * <p>Two constructors with the same name and different arities are different.
 *
 * @param name the name, which must start with a capital to be written in a program
 * @param arity how many types it takes
 */
public record TypeOp(String name, int arity) {
  /** The natural numbers. */
  public static final TypeOp NAT = new TypeOp("Nat", 0);

  /** The truth values. */
  public static final TypeOp BOOL = new TypeOp("Bool", 0);

  /** Functions. */
  public static final TypeOp ARROW = new TypeOp("->", 2);

  /** Lists. */
  public static final TypeOp LIST = new TypeOp("List", 1);

  /** Throws if the name is empty, or the arity is negative. */
  public TypeOp {
    checkArgument(!name.isEmpty(), "a type's name cannot be empty");
    checkArgument(arity >= 0, "%s cannot have arity %s", name, arity);
  }

  /**
   * Returns the constructor of tuples with this many elements. Its name is {@code *}.
   *
   * @throws IllegalArgumentException if the arity is less than 2
   */
  public static TypeOp tuple(int arity) {
    checkArgument(arity >= 2, "a tuple needs two elements or more, but has %s", arity);
    return new TypeOp("*", arity);
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name;
  }

  // A record's own two methods take a new JVM tens of milliseconds to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeOp that && arity == that.arity && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + arity;
  }
}

package dev.unify.types.internal.infer;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.types.Expr;
import dev.unify.types.TypeOp;
import dev.unify.types.internal.errors.Requirement;
import dev.unify.types.internal.errors.Role;
import org.jspecify.annotations.Nullable;

/**
 * The type that a place must have, on its way down to the branches, elements and bodies that give
 * the value. After one of those has failed, the others prove nothing, and are held to it no more.
 */
final class Expectation {
  final Term<TypeOp> type;
  private final Role role;
  private final Expr other;
  private final boolean isPart;
  private final Expectation origin;
  private boolean failed;

  /**
   * @param other the expression that asks for the type
   */
  Expectation(Role role, Expr other, Term<TypeOp> type) {
    this.type = type;
    this.role = role;
    this.other = other;
    this.isPart = false;
    this.origin = this;
  }

  private Expectation(Expectation from, Term<TypeOp> type, boolean isPart) {
    this.type = type;
    this.role = from.role;
    this.other = from.other;
    this.isPart = isPart;
    this.origin = from.origin;
  }

  /** The same, with the type's constructor written out. */
  Expectation spelledAs(App<TypeOp> spelling) {
    return new Expectation(this, spelling, isPart);
  }

  /** For one argument of the type, whose constructor must be written out. */
  static @Nullable Expectation partOf(@Nullable Expectation whole, int index) {
    return whole == null
        ? null
        : new Expectation(whole, ((App<TypeOp>) whole.type).arg(index), true);
  }

  Requirement at(Expr expr) {
    return new Requirement(role, expr, other, isPart);
  }

  boolean hasFailed() {
    return origin.failed;
  }

  void fail() {
    origin.failed = true;
  }
}

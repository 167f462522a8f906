package dev.unify.types.internal.infer;

import static java.util.Objects.requireNonNull;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.types.Expr;
import dev.unify.types.TypeOp;
import dev.unify.types.internal.errors.Role;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one type of some branches, cases or elements. Each is held to what is expected of them all,
 * or, if that is unknown, to the type of the first.
 */
final class CommonType {
  private final Role role;
  private final TypeEquations equations;
  private final @Nullable Expectation outer;
  private final boolean isKnown;
  private @Nullable Expectation common;

  CommonType(Role role, @Nullable Expectation outer, TypeEquations equations) {
    this.role = role;
    this.equations = equations;
    this.outer = outer;
    this.isKnown = outer != null && equations.solver().head(outer.type) instanceof App<TypeOp>;
  }

  /** For the next of them. */
  @Nullable Expectation expectation() {
    return common == null ? outer : common;
  }

  /** Takes the type of one of them, and goes on. */
  Consumer<Term<TypeOp>> adding(Expr expr, Runnable then) {
    return type -> {
      common = common != null ? common : isKnown ? outer : new Expectation(role, expr, type);
      then.run();
    };
  }

  Term<TypeOp> type() {
    Expectation all = requireNonNull(common);
    return equations.unlessFailed(all, all.type);
  }
}

package dev.unify.types.internal.infer;

import static com.google.common.base.Preconditions.checkState;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Outcome;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.types.Expr;
import dev.unify.types.TypeOp;
import dev.unify.types.Types;
import dev.unify.types.internal.errors.ErrorLog;
import dev.unify.types.internal.errors.Mismatch;
import dev.unify.types.internal.errors.Requirement;
import dev.unify.types.internal.errors.Role;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds expressions to types, and logs those that do not fit. */
record TypeEquations(Solver<TypeOp> solver, Scope scope, ErrorLog errors) {
  /** Returns the type that was found, or a fresh one if that does not fit. */
  @CanIgnoreReturnValue
  @SuppressWarnings("ReferenceEquality") // A shortcut for the shared Nat and Bool.
  Term<TypeOp> hold(Expr at, Term<TypeOp> found, @Nullable Expectation expected) {
    if (expected == null
        || expected.type == found
        || expected.hasFailed()
        || add(expected.at(at), expected.type, found)) {
      return found;
    }
    expected.fail();
    return solver.fresh();
  }

  /** The result of a function whose type is not written as an arrow. */
  Term<TypeOp> call(Expr.Apply call, Term<TypeOp> function, Term<TypeOp> argument) {
    Term<TypeOp> result = solver.fresh();
    add(
        new Requirement(Role.CALL, call.argument(), call.function(), false),
        function,
        Types.arrow(argument, result));
    return result;
  }

  /** The type, unless the expectation has failed. */
  Term<TypeOp> unlessFailed(Expectation expected, Term<TypeOp> type) {
    return expected.hasFailed() ? solver.fresh() : type;
  }

  @CanIgnoreReturnValue
  private boolean add(Requirement requirement, Term<TypeOp> expected, Term<TypeOp> found) {
    Outcome<TypeOp> outcome = solver.unify(Equation.of(expected, found).withOrigin(requirement));
    if (!outcome.succeeded()) {
      errors.mismatch(new Mismatch(requirement, outcome.failure(), solver, scope::definitionOf));
    }
    return outcome.succeeded();
  }

  /** What the expression can hand on to its parts. If nothing, it is held as a whole. */
  @Nullable Expectation inside(Expr expr, @Nullable Expectation expected) {
    if (expected == null || expected.hasFailed()) {
      return null;
    } else if (passesOn(expr)) {
      // Against an unknown type, branches are better compared with each other.
      return solver.head(expected.type) instanceof App<TypeOp> ? expected : null;
    }
    TypeOp op = constructorOf(expr);
    App<TypeOp> spelling = op == null ? null : spelledOut(expected.type, op);
    return spelling == null ? null : expected.spelledAs(spelling);
  }

  static boolean hasParts(Expr expr) {
    return passesOn(expr) || constructorOf(expr) != null;
  }

  private static boolean passesOn(Expr expr) {
    return expr instanceof Expr.If || expr instanceof Expr.Match || expr instanceof Expr.Let;
  }

  private static @Nullable TypeOp constructorOf(Expr expr) {
    if (expr instanceof Expr.Lambda) {
      return TypeOp.ARROW;
    } else if (expr instanceof Expr.Tuple tuple) {
      return TypeOp.tuple(tuple.elements().size());
    }
    return expr instanceof Expr.ListOf
            || (expr instanceof Expr.Binary e && e.operator() == Expr.Operator.CONS)
        ? TypeOp.LIST
        : null;
  }

  /** The type as an application of this constructor, if it is already known to be one. */
  @Nullable App<TypeOp> spelledOut(Term<TypeOp> type, TypeOp op) {
    if (!(solver.head(type) instanceof App<TypeOp> head && head.op().equals(op))) {
      return null;
    } else if (type instanceof App<TypeOp>) {
      return head;
    }
    // Taking the head's own arguments would hide from a conflict the equation that bound the
    // variable.
    Term<TypeOp> outline = Types.of(op, Stream.generate(solver::fresh).limit(op.arity()).toList());
    checkState(solver.unify(outline, type).succeeded());
    return (App<TypeOp>) outline;
  }
}

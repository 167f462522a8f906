package dev.unify.types.internal.infer;

import dev.unify.Term;
import dev.unify.types.Expr;
import dev.unify.types.TypeOp;

/** The type of one subexpression or pattern. */
public final class TypedNode {
  public final Expr expr;

  /** Whether the annotated expression shows this type: for binders and ascriptions. */
  public final boolean isAnnotated;

  public Term<TypeOp> type;

  TypedNode(Expr expr, boolean isAnnotated, Term<TypeOp> type) {
    this.expr = expr;
    this.isAnnotated = isAnnotated;
    this.type = type;
  }

  /** The name of a binder. */
  public String name() {
    return ((Expr.Name) expr).name();
  }
}

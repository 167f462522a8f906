package dev.unify.types;

import dev.unify.Term;

/** The type of one subexpression or pattern. It is final once its solver is done with. */
final class TypedNode {
  final Expr expr;

  /** Whether the annotated expression shows this type: for binders and ascriptions. */
  final boolean isAnnotated;

  Term<TypeOp> type;

  TypedNode(Expr expr, boolean isAnnotated, Term<TypeOp> type) {
    this.expr = expr;
    this.isAnnotated = isAnnotated;
    this.type = type;
  }

  /** The name of a binder. */
  String name() {
    return ((Expr.Name) expr).name();
  }
}

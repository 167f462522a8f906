package dev.unify.types.internal.infer;

import dev.unify.Term;
import dev.unify.types.Expr;
import dev.unify.types.TypeOp;
import dev.unify.types.internal.errors.Mistake;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What one run of inference found. If there are mistakes, the types mean nothing.
 *
 * @param nodes every subexpression and pattern, in postorder. Few callers need them, so they are
 *     resolved on the first call.
 * @param defined the binders of the top-level definitions
 * @param freeNames the first use of each name that an open environment lacks
 */
public record Findings(
    List<Mistake> mistakes,
    Term<TypeOp> type,
    Map<String, Term<TypeOp>> context,
    Supplier<List<TypedNode>> nodes,
    List<TypedNode> defined,
    List<Expr.Name> freeNames) {}

package dev.unify.types;

import dev.unify.Term;
import java.util.List;
import java.util.Map;

/**
 * What one run of inference found. If there are mistakes, the rest means nothing.
 *
 * @param nodes every subexpression and pattern, in postorder
 * @param defined the binders of the top-level definitions
 */
record Findings(
    List<Mistake> mistakes,
    Term<TypeOp> type,
    Map<String, Term<TypeOp>> context,
    List<TypedNode> nodes,
    List<TypedNode> defined) {}

package dev.unify.types;

import dev.unify.Term;
import dev.unify.syntax.Span;
import dev.unify.types.internal.infer.Findings;
import dev.unify.types.internal.syntax.Annotator;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What {@link AlgorithmW} gives: a judgment, or errors. Immutable and thread-safe. */
public sealed interface Inference {
  /** The judgment Γ ▷ M : τ. All its types share their variables. */
  final class Typed implements Inference {
    private final Expr expr;
    private final Findings found;

    Typed(Expr expr, Findings found) {
      this.expr = expr;
      this.found = found;
    }

    /** Returns the principal type. */
    public Term<TypeOp> type() {
      return found.type();
    }

    /**
     * Returns the types of the free variables, in order of first use. That includes each value of
     * the environment that was used and whose scheme has free variables. Its quantified variables
     * are new ones, with the same names.
     */
    public Map<String, Term<TypeOp>> context() {
      return found.context();
    }

    /**
     * Returns the expression with each binder inside an {@link Expr.Ascription}, and with inferred
     * types in the ascriptions that it had. Linear in the expression.
     */
    public Expr annotated() {
      return Annotator.annotate(
          expr, found.nodes().get().stream().filter(t -> t.isAnnotated).map(t -> t.type).toList());
    }

    /** Returns the context, the annotated expression and the type together. */
    public Judgment judgment() {
      return new Judgment(context(), annotated(), type());
    }

    /**
     * Returns the type of the smallest subexpression or pattern that covers the span. Only a
     * tuple's or an ascription's span includes its parentheses. Linear in the expression.
     */
    public Optional<Term<TypeOp>> typeAt(Span span) {
      return found.nodes().get().stream()
          .filter(t -> t.expr.span().start() <= span.start() && span.end() <= t.expr.span().end())
          .min(Comparator.comparingInt(t -> t.expr.span().end() - t.expr.span().start()))
          .map(t -> t.type);
    }

    /**
     * Returns the names that an {@link Expr.Program} defines, in order, and none for an expression.
     * Linear in their number.
     */
    public List<Defined> definitions() {
      return found.defined().stream()
          .map(t -> new Defined(t.name(), t.expr.span(), t.type))
          .toList();
    }

    @Override
    public String toString() {
      return judgment().toString();
    }
  }

  /**
   * A name that a top-level {@code let} defines.
   *
   * @param name the name, which is {@code _} for a value without one
   * @param span where it is bound
   * @param type its type, polymorphic in each variable that is not in the context
   */
  record Defined(String name, Span span, Term<TypeOp> type) {}

  /**
   * The program has no type.
   *
   * @param errors one or more, in the order of the source
   */
  record IllTyped(List<TypeError> errors) implements Inference {
    /** Copies the list. */
    public IllTyped {
      errors = List.copyOf(errors);
    }
  }
}

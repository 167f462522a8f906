package dev.unify.types;

import dev.unify.Term;
import dev.unify.syntax.Span;
import dev.unify.types.internal.infer.Findings;
import dev.unify.types.internal.syntax.Annotator;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What {@link AlgorithmW} answers: {@link Typed} with the program's type, or {@link IllTyped} with
 * its errors. Test for one with {@code instanceof}. Both are immutable and thread-safe.
 */
public sealed interface Inference {
  /**
   * The program is well typed. A textbook writes this result as Γ ▷ M : τ, where Γ is the {@link
   * #context}, M is the {@link #annotated} program, and τ is its {@link #type}. A type variable
   * means the same in all three.
   */
  final class Typed implements Inference {
    private final Expr expr;
    private final Findings found;

    Typed(Expr expr, Findings found) {
      this.expr = expr;
      this.found = found;
    }

    /** Returns the program's most general (principal) type. Print it with {@link Types#format}. */
    public Term<TypeOp> type() {
      return found.type();
    }

    /**
     * Returns the types that the program's free names must have, in order of first use. For {@code
     * n + 1}, it says that {@code n} is a {@code Nat}.
     *
     * <p>It also lists each name from the environment that was used and whose scheme has free
     * variables. In such a type, the scheme's quantified variables are new ones, with the same
     * names.
     */
    public Map<String, Term<TypeOp>> context() {
      return found.context();
    }

    /**
     * Returns the program with its types written in, so {@code fun x -> x + 1} becomes {@code fun
     * (x : Nat) -> x + 1}. Each binder is inside an {@link Expr.Ascription}. An ascription that the
     * program had gets its inferred type. The call is linear in the program.
     */
    public Expr annotated() {
      return Annotator.annotate(
          expr, found.nodes().get().stream().filter(t -> t.isAnnotated).map(t -> t.type).toList());
    }

    /** Returns the context, the annotated program and the type together, for printing. */
    public Judgment judgment() {
      return new Judgment(context(), annotated(), type());
    }

    /**
     * Returns the type at a place in the source, as an editor shows on hover. It is the type of the
     * smallest subexpression or pattern that covers the span, and is empty if there is none.
     *
     * <p>Only the span of a tuple or an ascription includes its parentheses. The call is linear in
     * the program.
     */
    public Optional<Term<TypeOp>> typeAt(Span span) {
      return found.nodes().get().stream()
          .filter(t -> t.expr.span().start() <= span.start() && span.end() <= t.expr.span().end())
          .min(Comparator.comparingInt(t -> t.expr.span().end() - t.expr.span().start()))
          .map(t -> t.type);
    }

    /**
     * Returns each name that an {@link Expr.Program} defines, with its type, in order. For a single
     * expression, the list is empty. The call is linear in their number.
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
    /** Copies the list, so you may change yours afterwards. */
    public IllTyped {
      errors = List.copyOf(errors);
    }
  }
}

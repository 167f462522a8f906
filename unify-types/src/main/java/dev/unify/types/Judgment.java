package dev.unify.types;

import com.google.common.collect.ImmutableMap;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.types.internal.syntax.ExprWriter;
import java.util.Map;

/**
 * The statement that an expression has a type, given the types of its free names. A textbook writes
 * it as Γ ▷ M : τ, as in {@code {y : Nat} ▷ succ(y) : Nat}.
 *
 * @param context the types of the free variables, in order of first use
 * @param annotated the expression, with each binder inside an {@link Expr.Ascription}
 * @param type its type
 */
public record Judgment(Map<String, Term<TypeOp>> context, Expr annotated, Term<TypeOp> type) {
  /** Copies the context, keeping its order. */
  public Judgment {
    context = ImmutableMap.copyOf(context);
  }

  /**
   * Writes the judgment, as in {@code {y : Nat} ▷ λx : a. y : a → Nat}. Take the printer from
   * {@link Types#ascii} or {@link Types#unicode}. A variable has one name in all the types.
   *
   * <p>The call is linear in the expression, in the types' distinct nodes and in the output.
   */
  public String format(TermPrinter<TypeOp> printer) {
    return written().finish(printer);
  }

  private ExprWriter written() {
    ExprWriter writer = new ExprWriter();
    String before = "{";
    for (Map.Entry<String, Term<TypeOp>> entry : context.entrySet()) {
      writer.text(before + entry.getKey() + " : ").type(entry.getValue());
      before = ", ";
    }
    writer.text(context.isEmpty() ? "∅ ▷ " : "} ▷ ");
    return writer.expr(annotated).text(" : ").type(type);
  }

  /** Writes the judgment in Unicode with variables from {@code a}, up to 1,000 characters. */
  @Override
  public String toString() {
    return written().brief(Types.unicode().withVariableNames(Types::variableName));
  }
}

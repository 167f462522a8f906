package dev.unify.types.internal.syntax;

import com.google.common.collect.Maps;
import dev.unify.syntax.Span;
import dev.unify.types.Expr;
import dev.unify.types.Expr.Operator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The infix operators, with OCaml's precedence. One that {@link Operator} lacks is a call of the
 * primitive that has its symbol as a name.
 */
public enum Infix {
  OR("||", Precedence.OR, null),
  AND("&&", Precedence.AND, null),
  EQUAL("=", Precedence.COMPARISON, Operator.EQUAL),
  LESS("<", Precedence.COMPARISON, Operator.LESS),
  GREATER(">", Precedence.COMPARISON, null),
  AT_MOST("<=", Precedence.COMPARISON, null),
  AT_LEAST(">=", Precedence.COMPARISON, null),
  UNEQUAL("<>", Precedence.COMPARISON, null),
  /** {@code x |> f} is just {@code f x}. */
  PIPE("|>", Precedence.COMPARISON, null),
  APPEND("@", Precedence.APPEND, null),
  CONS("::", Precedence.CONS, Operator.CONS),
  PLUS("+", Precedence.SUM, Operator.PLUS),
  MINUS("-", Precedence.SUM, Operator.MINUS),
  TIMES("*", Precedence.PRODUCT, Operator.TIMES),
  DIVIDE("/", Precedence.PRODUCT, null),
  MOD("mod", Precedence.PRODUCT, null);

  private static final Map<String, Infix> BY_SYMBOL =
      Maps.uniqueIndex(List.of(values()), infix -> infix.symbol);

  public final String symbol;
  final int precedence;
  private final @Nullable Operator operator;

  Infix(String symbol, int precedence, @Nullable Operator operator) {
    this.symbol = symbol;
    this.precedence = precedence;
    this.operator = operator;
  }

  static @Nullable Infix written(String symbol) {
    return BY_SYMBOL.get(symbol);
  }

  public static Infix of(Operator operator) {
    return valueOf(operator.name());
  }

  /** The operator, if the function is one that stands after this, its left operand. */
  public static @Nullable Infix after(Expr left, Expr function) {
    Infix infix = function instanceof Expr.Name name ? written(name.name()) : null;
    return infix != null && left.span().start() < function.span().start() ? infix : null;
  }

  /** An operator with its operands, in whichever form the tree has it. */
  public record Use(Infix infix, Expr left, Expr right) {}

  public static @Nullable Use useOf(Expr expr) {
    if (expr instanceof Expr.Binary e) {
      return new Use(of(e.operator()), e.left(), e.right());
    } else if (expr instanceof Expr.Apply outer && outer.function() instanceof Expr.Apply inner) {
      Infix infix = after(inner.argument(), inner.function());
      return infix == null ? null : new Use(infix, inner.argument(), outer.argument());
    }
    return null;
  }

  Expr apply(Expr left, Span sign, Expr right, Span whole) {
    if (operator != null) {
      return new Expr.Binary(operator, left, right, whole);
    } else if (this == PIPE) {
      return new Expr.Apply(right, left, whole);
    }
    Expr partial =
        new Expr.Apply(new Expr.Name(symbol, sign), left, new Span(whole.start(), sign.end()));
    return new Expr.Apply(partial, right, whole);
  }

  public boolean compares() {
    return precedence == Precedence.COMPARISON;
  }

  private boolean groupsRight() {
    return this == OR || this == AND || this == APPEND || this == CONS;
  }

  int leftPrecedence() {
    return groupsRight() ? precedence + 1 : precedence;
  }

  int rightPrecedence() {
    return groupsRight() ? precedence : precedence + 1;
  }
}

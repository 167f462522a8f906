package dev.unify.types.internal.syntax;

import com.google.common.collect.Maps;
import dev.unify.types.Expr.Operator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The infix operators, with OCaml's precedence. */
public enum Infix {
  EQUAL("=", Precedence.COMPARISON, Operator.EQUAL),
  LESS("<", Precedence.COMPARISON, Operator.LESS),
  CONS("::", Precedence.CONS, Operator.CONS),
  PLUS("+", Precedence.SUM, Operator.PLUS),
  MINUS("-", Precedence.SUM, Operator.MINUS),
  TIMES("*", Precedence.PRODUCT, Operator.TIMES);

  private static final Map<String, Infix> BY_SYMBOL =
      Maps.uniqueIndex(List.of(values()), infix -> infix.symbol);

  public final String symbol;
  public final int precedence;
  public final Operator operator;

  Infix(String symbol, int precedence, Operator operator) {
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

  int leftPrecedence() {
    return this == CONS ? precedence + 1 : precedence;
  }

  int rightPrecedence() {
    return this == CONS ? precedence : precedence + 1;
  }
}

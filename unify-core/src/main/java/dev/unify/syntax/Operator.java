package dev.unify.syntax;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import dev.unify.Notation;
import java.util.List;
import java.util.Map;

/**
 * An entry of ISO Prolog's standard operator table. A lower priority binds more tightly.
 *
 * @param leftMost the highest priority that may stand on the left; negative for a prefix operator
 * @param rightMost the same on the right
 */
record Operator(String name, int priority, int leftMost, int rightMost) {
  static final int LOOSEST = 1200;

  /** The priority of {@code =}. */
  static final int COMPARISON = 700;

  static final int LONGEST_NAME = 3;

  static final Map<String, Operator> INFIX =
      table(
          "1200 xfx :- -->",
          "1100 xfy ;",
          "1050 xfy ->",
          "1000 xfy ,",
          "700 xfx = \\= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >=",
          "600 xfy :",
          "500 yfx + - /\\ \\/",
          "400 yfx * / // rem mod div << >>",
          "200 xfx **",
          "200 xfy ^");

  static final Map<String, Operator> PREFIX = table("1200 fx :- ?-", "900 fy \\+", "200 fy - + \\");

  static final Operator COMMA = requireNonNull(INFIX.get(","));

  private static Map<String, Operator> table(String... rows) {
    ImmutableMap.Builder<String, Operator> table = ImmutableMap.builder();
    for (String row : rows) {
      List<String> words = Splitter.on(' ').splitToList(row);
      int priority = Integer.parseInt(words.get(0));
      String type = words.get(1);
      int leftMost = type.startsWith("f") ? -1 : type.startsWith("y") ? priority : priority - 1;
      for (String name : words.subList(2, words.size())) {
        table.put(
            name,
            new Operator(name, priority, leftMost, type.endsWith("y") ? priority : priority - 1));
      }
    }
    return table.build();
  }

  /** Those that are looser than an equation's side may be always get parentheses. */
  Notation notation() {
    String symbol = name.equals(",") ? ", " : " " + name + " ";
    if (priority >= COMPARISON) {
      return rightMost == priority
          ? Notation.list("(", symbol, symbol, ")")
          : Notation.brackets("(", symbol, ")");
    }
    return leftMost == priority
        ? Notation.infixLeft(symbol, -priority)
        : rightMost == priority
            ? Notation.infixRight(symbol, -priority)
            : Notation.infix(symbol, -priority);
  }
}

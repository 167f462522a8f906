package dev.unify.types.internal.syntax;

/** OCaml's order of precedence, loosest first. The parser and the writer share it. */
final class Precedence {
  /**
   * {@code let}, {@code fun}, {@code if} and {@code match}, which reach as far right as they can.
   */
  static final int OPEN = 0;

  static final int OR = 1;
  static final int AND = 2;
  static final int COMPARISON = 3;
  static final int APPEND = 4;
  static final int CONS = 5;
  static final int SUM = 6;
  static final int PRODUCT = 7;
  static final int APPLICATION = 8;
  static final int ATOM = 9;

  private Precedence() {}
}

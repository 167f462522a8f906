package dev.unify.types.internal.syntax;

/** OCaml's order of precedence, loosest first. The parser and the writer share it. */
public final class Precedence {
  /**
   * {@code let}, {@code fun}, {@code if} and {@code match}, which reach as far right as they can.
   */
  static final int OPEN = 0;

  static final int COMPARISON = 1;
  static final int CONS = 2;
  public static final int SUM = 3;
  static final int PRODUCT = 4;
  static final int APPLICATION = 5;
  static final int ATOM = 6;

  private Precedence() {}
}

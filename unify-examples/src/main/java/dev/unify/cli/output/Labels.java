package dev.unify.cli.output;

import dev.unify.Signature;
import dev.unify.TermPrinter;

/** Users' text in a place of limited size. */
public final class Labels {
  private Labels() {}

  /**
   * Cuts a text that is too long as a printer cuts a term, and so never inside a surrogate pair.
   */
  public static String cut(String text, int kept) {
    return TermPrinter.standard().withLimit(kept).print(Signature.variadic().app(text));
  }
}

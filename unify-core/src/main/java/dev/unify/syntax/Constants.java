package dev.unify.syntax;

import dev.unify.internal.text.Characters;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/**
 * The operators that stand for constants. All are strings, so an atom that looks like a number, a
 * string or the empty list keeps its quotes to stay distinct from it.
 */
final class Constants {
  static final String NIL = "[]";
  static final String CONS = "[|]";
  static final String BRACES = "{}";

  private static final Pattern NUMBER =
      Pattern.compile("0|-?[1-9][0-9]*+|-?[0-9]++\\.[0-9]++(E-?[0-9]++)?");

  private Constants() {}

  /** The operator of the quoted atom with this text and no arguments. */
  static String ofAtom(String text) {
    return looksLikeLiteral(text) ? "'" + text + "'" : text;
  }

  /** How to write an operator so that it is read back. */
  static String spell(String op, int arity, Names names) {
    if (arity == 0 && looksLikeLiteral(op)) {
      char first = op.charAt(0);
      return first == '\'' || first == '"' ? quote(op.substring(1, op.length() - 1), first) : op;
    }
    boolean plain =
        !op.isEmpty()
            && names.startsOperator(op, arity)
            && op.codePoints().allMatch(Characters::continuesName)
            && Characters.normalized(op).equals(op);
    return plain ? op : quote(op, '\'');
  }

  /** How to write a variable's name so that it is read back as a variable. */
  static String spellVariable(String name) {
    StringBuilder out =
        new StringBuilder(Characters.startsVariable(name.codePointAt(0)) ? "" : "_");
    name.codePoints().forEach(c -> out.appendCodePoint(Characters.continuesName(c) ? c : '_'));
    return Characters.normalized(out.toString());
  }

  /** Whether the text is a number, a string or the empty list, inside any number of quotes. */
  private static boolean looksLikeLiteral(String text) {
    int start = 0;
    int end = text.length();
    while (end - start >= 2 && text.charAt(start) == '\'' && text.charAt(end - 1) == '\'') {
      start++;
      end--;
    }
    String core = text.substring(start, end);
    return core.equals(NIL)
        || (core.length() >= 2 && core.startsWith("\"") && core.endsWith("\""))
        || (NUMBER.matcher(core).matches() && (!core.contains(".") || isCanonicalFloat(core)));
  }

  private static boolean isCanonicalFloat(String text) {
    double value = Double.parseDouble(text);
    return Double.isFinite(value)
        && (text.startsWith("-") ? "-" : "").concat(ofFloat(Math.abs(value))).equals(text);
  }

  /**
   * The shortest rounding that is read back as this finite number, which has no sign. {@link
   * Double#toString} has the same form, but its digits depend on the JDK.
   */
  static String ofFloat(double value) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal shortest = BigDecimal.ZERO;
    for (int digits = 2; Double.parseDouble(shortest.toString()) != value; digits++) {
      shortest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
    }
    int exponent =
        value == 0 || (value >= 1e-3 && value < 1e7)
            ? 0
            : shortest.precision() - shortest.scale() - 1;
    BigDecimal mantissa = shortest.movePointLeft(exponent);
    return mantissa.setScale(Math.max(1, mantissa.scale())).toPlainString()
        + (exponent == 0 ? "" : "E" + exponent);
  }

  private static String quote(String text, char quote) {
    StringBuilder out = new StringBuilder().append(quote);
    for (int c : text.codePoints().toArray()) {
      if (c == quote || c == '\\') {
        out.append('\\').appendCodePoint(c);
      } else if (c == '\n' || c == '\t') {
        out.append(c == '\n' ? "\\n" : "\\t");
      } else if (Characters.isInvisible(c)) {
        out.append("\\x").append(Integer.toHexString(c)).append('\\');
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append(quote).toString();
  }
}

package dev.unify.syntax;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.CharMatcher;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A position in the text of terms, with the reading of each kind of token. */
final class Cursor {
  static final int END = -1;

  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<sign>-?)(?:0x(?<hex>[0-9a-fA-F]++)|0o(?<octal>[0-7]++)|0b(?<binary>[01]++)"
              + "|(?<float>[0-9]++(?:\\.[0-9]++(?:[eE][-+]?[0-9]++)?|[eE][-+]?[0-9]++))"
              + "|(?<decimal>[0-9]++))");
  private static final Pattern CODE_ESCAPE =
      Pattern.compile("x(?<hex>[0-9a-fA-F]{1,6})\\\\?|u(?<unit>[0-9a-fA-F]{4})");

  /** Converting a longer numeral to decimal would take quadratic time. */
  private static final int MOST_RADIX_DIGITS = 1000;

  private final String text;
  private int offset;
  private int tokenEnd;
  private boolean onNewLine;

  Cursor(String text) {
    this.text = text;
    endToken();
  }

  /** Where the next token starts. */
  int offset() {
    return offset;
  }

  /** Where the last token ended. */
  int tokenEnd() {
    return tokenEnd;
  }

  /** Whether a line break comes between the last token and the next. */
  boolean onNewLine() {
    return onNewLine;
  }

  int peek() {
    return at(offset);
  }

  private int at(int index) {
    return index < text.length() ? text.codePointAt(index) : END;
  }

  @CanIgnoreReturnValue
  boolean accept(char c) {
    if (peek() != c) {
      return false;
    }
    offset++;
    endToken();
    return true;
  }

  boolean atNumber() {
    return Characters.isDigit(peek()) || (peek() == '-' && Characters.isDigit(at(offset + 1)));
  }

  String name() {
    return Normalizer.normalize(run(Characters::continuesName), Normalizer.Form.NFC);
  }

  String symbol() {
    return run(Characters::isSymbol);
  }

  private String run(IntPredicate continues) {
    int start = offset;
    do {
      offset += Character.charCount(peek());
    } while (peek() != END && continues.test(peek()));
    String token = text.substring(start, offset);
    endToken();
    return token;
  }

  /** Returns the number's one canonical spelling, so that {@code 010} and {@code 0xA} are equal. */
  String number() {
    if (text.startsWith("0'", offset)) {
      return characterCode();
    }
    Matcher number = NUMBER.matcher(text).region(offset, text.length());
    checkState(number.lookingAt());
    String digits = number.group("float") != null ? floating(number) : integer(number);
    offset = number.end();
    endToken();
    return digits.equals("0") ? digits : number.group("sign") + digits;
  }

  private String floating(Matcher number) {
    double value = Double.parseDouble(number.group("float"));
    if (Double.isInfinite(value)) {
      throw error(offset, "this floating-point number is too large");
    }
    return Double.toString(value);
  }

  private String integer(Matcher number) {
    if (number.group("decimal") != null) {
      String digits = CharMatcher.is('0').trimLeadingFrom(number.group("decimal"));
      return digits.isEmpty() ? "0" : digits;
    }
    int radix = number.group("hex") != null ? 16 : number.group("octal") != null ? 8 : 2;
    String digits = text.substring(number.end("sign") + 2, number.end());
    if (digits.length() > MOST_RADIX_DIGITS) {
      throw error(offset, "a number in base " + radix + " has at most 1,000 digits");
    }
    return new BigInteger(digits, radix).toString();
  }

  private String characterCode() {
    offset += text.startsWith("0'''", offset) ? 3 : 2;
    if (peek() == END || Characters.isLineBreak(peek())) {
      throw error(offset, "expected a character after 0'");
    }
    int code = character();
    endToken();
    return Integer.toString(code);
  }

  /** Reads from a quote to its partner, and returns the text between them. */
  String quoted() {
    int start = offset;
    char quote = text.charAt(offset++);
    StringBuilder content = new StringBuilder();
    while (peek() != quote || at(offset + 1) == quote) {
      if (peek() == END || Characters.isLineBreak(peek())) {
        throw error(start, "expected a closing " + quote + " on this line");
      }
      if (peek() == quote) {
        offset++;
      }
      content.appendCodePoint(character());
    }
    offset++;
    endToken();
    return content.toString();
  }

  private int character() {
    int c = peek();
    offset += Character.charCount(c);
    if (c != '\\') {
      return c;
    }
    int simple = "\\'\"`ntrabfv".indexOf(peek());
    if (simple >= 0) {
      offset++;
      return "\\'\"`\n\t\r\007\b\f\013".charAt(simple);
    }
    Matcher escape = CODE_ESCAPE.matcher(text).region(offset, text.length());
    if (escape.lookingAt()) {
      int code = Integer.parseInt(escape.group(peek() == 'x' ? "hex" : "unit"), 16);
      if (Character.isValidCodePoint(code)) {
        offset = escape.end();
        return code;
      }
    }
    throw error(offset - 1, "expected an escape such as \\n, \\\\, \\' or \\x41\\");
  }

  private void endToken() {
    tokenEnd = offset;
    onNewLine = false;
    while (true) {
      int c = peek();
      if (c == '%') {
        while (peek() != END && !Characters.isLineBreak(peek())) {
          offset++;
        }
      } else if (text.startsWith("/*", offset)) {
        int close = text.indexOf("*/", offset + 2);
        if (close < 0) {
          throw error(offset, "expected */ to close this comment");
        }
        onNewLine |= text.substring(offset, close).chars().anyMatch(Characters::isLineBreak);
        offset = close + 2;
      } else if (c != END && Characters.isSpace(c)) {
        onNewLine |= Characters.isLineBreak(c);
        offset++;
      } else {
        return;
      }
    }
  }

  SyntaxException expected(String what) {
    int c = peek();
    if (c == END) {
      return error(tokenEnd, "expected " + what + ", found the end of the input");
    }
    String found =
        Characters.isInvisible(c) ? "U+%04X".formatted(c) : "'" + Character.toString(c) + "'";
    return error(offset, "expected " + what + ", found " + found);
  }

  SyntaxException error(int at, String reason) {
    return new SyntaxException(Source.of(text), new Span(at, at), reason);
  }
}

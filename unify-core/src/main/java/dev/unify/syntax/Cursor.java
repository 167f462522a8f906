package dev.unify.syntax;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.internal.text.Characters;
import dev.unify.internal.text.Scanner;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A position in the text of terms, with the reading of each kind of token. */
final class Cursor extends Scanner<Cursor> {

  /** Each way to write an equation's sign, before any that it starts with. */
  private static final List<String> EQUALITIES = List.of("=.=", ".=", "?=", "=", "≐", "≟");

  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<sign>-?)(?:0x(?<hex>[0-9a-fA-F]++)|0o(?<octal>[0-7]++)|0b(?<binary>[01]++)"
              + "|(?<float>[0-9]++(?:\\.[0-9]++(?:[eE][-+]?[0-9]++)?|[eE][-+]?[0-9]++))"
              + "|(?<decimal>[0-9]++))");
  private static final Pattern CODE_ESCAPE =
      Pattern.compile(
          "x0*([0-9a-fA-F]{1,6})\\\\|x([0-9a-fA-F]{1,6})|u([0-9a-fA-F]{4})|U00([0-9a-fA-F]{6})|0*([0-7]{1,7})\\\\?");

  /** Converting a longer numeral to decimal would take quadratic time. */
  private static final int MOST_RADIX_DIGITS = 1000;

  Cursor(String source) {
    super(source);
    endToken();
  }

  @CanIgnoreReturnValue
  @Override
  public boolean acceptSign(String sign) {
    if (!isWritten(sign)) {
      return false;
    }
    offset += sign.length();
    endToken();
    return true;
  }

  /** The name or symbol that is next, if it is short enough to be an operator; else empty. */
  String shortAtom() {
    int c = peek();
    if (c == ';' || source.startsWith("=..", offset)) {
      return c == ';' ? ";" : "=..";
    }

    int end = offset;
    while (end <= offset + Operator.LONGEST_NAME
        && at(end) != END
        && Characters.continuesToken(c, at(end))) {
      end += Character.charCount(at(end));
    }
    String run = source.substring(offset, end);
    String beforeCut = run.substring(0, Math.max(0, run.indexOf('!')));
    return Operator.INFIX.containsKey(beforeCut)
        ? beforeCut
        : run.length() > Operator.LONGEST_NAME ? "" : run;
  }

  /** Whether this token is next, and a parenthesis touches it. */
  boolean hasCall(String token) {
    return source.startsWith(token, offset) && at(offset + token.length()) == '(';
  }

  /** Whether no term follows this token, which is next, on its line. */
  boolean endsAfter(String token) {
    Cursor ahead = copy();
    return ahead.acceptSign(token) && (!ahead.atTerm() || ahead.onNewLine);
  }

  boolean atTerm() {
    int c = peek();
    return c != END
        && (Characters.continuesName(c) || Characters.isSymbol(c) || "([{'\";".indexOf(c) >= 0);
  }

  /** The equation's sign that is next, if one is. */
  @Nullable String equality() {
    return Iterables.find(EQUALITIES, this::isWritten, null);
  }

  @Override
  public void skipToken() {
    int c = peek();
    if (c == '\'' || c == '"') {
      quotedText();
    } else if (Characters.isDigit(c)) {
      number();
    } else if (Characters.continuesName(c)) {
      name();
    } else {
      acceptSign(Character.toString(c));
    }
  }

  boolean atNumber() {
    return Characters.isDigit(peek()) || (peek() == '-' && Characters.isDigit(at(offset + 1)));
  }

  @CanIgnoreReturnValue
  String name() {
    return Characters.normalized(run(Characters::continuesName));
  }

  /**
   * Takes the subscripts and primes that touch the name just read, if the test accepts the whole.
   */
  String withIndex(String name, Predicate<String> accepts) {
    int end = offset;
    while (isAdjacent() && (at(end) == '\'' || ('₀' <= at(end) && at(end) <= '₉'))) {
      end++;
    }
    String index = source.substring(offset, end);
    return !index.isEmpty() && accepts.test(name + index) && acceptSign(index)
        ? name + index
        : name;
  }

  String symbol() {
    return atCut() && acceptSign("!") ? "!" : acceptSign("=..") ? "=.." : run(Characters::isSymbol);
  }

  /** A {@code !} may be part of a symbol, but stands alone before an operator with its operand. */
  private boolean atCut() {
    if (peek() != '!') {
      return false;
    }
    Cursor ahead = copy();
    ahead.acceptSign("!");
    String operator = ahead.shortAtom();
    return Operator.INFIX.containsKey(operator)
        && !ahead.hasCall(operator)
        && !ahead.endsAfter(operator);
  }

  /** Takes one character, and those after it that pass the test. */
  private String run(IntPredicate continues) {
    int start = offset;
    offset = endOfRun(offset + Character.charCount(peek()), continues);
    String token = source.substring(start, offset);
    endToken();
    return token;
  }

  /** Returns the number's one canonical spelling, so that {@code 010} and {@code 0xA} are equal. */
  @CanIgnoreReturnValue
  String number() {
    if (source.startsWith("0'", offset)) {
      return characterCode();
    }
    Matcher number = NUMBER.matcher(source).region(offset, source.length());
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
    return Constants.ofFloat(value);
  }

  private String integer(Matcher number) {
    if (number.group("decimal") != null) {
      String digits = CharMatcher.is('0').trimLeadingFrom(number.group("decimal"));
      return digits.isEmpty() ? "0" : digits;
    }
    int radix = number.group("hex") != null ? 16 : number.group("octal") != null ? 8 : 2;
    String digits = source.substring(number.end("sign") + 2, number.end());
    if (digits.length() > MOST_RADIX_DIGITS) {
      throw error(offset, "a number in base " + radix + " has at most 1,000 digits");
    }
    return new BigInteger(digits, radix).toString();
  }

  private String characterCode() {
    offset += source.startsWith("0'''", offset) ? 3 : 2;
    if (peek() == END || Characters.isLineBreak(peek())) {
      throw error(offset, "expected a character after 0'");
    }
    int code = character();
    endToken();
    return Integer.toString(code);
  }

  /** Reads from a quote to its partner, and returns the text between them. */
  @CanIgnoreReturnValue
  String quotedText() {
    int start = offset;
    char quote = source.charAt(offset++);
    StringBuilder content = new StringBuilder();
    while (peek() != quote || at(offset + 1) == quote) {
      if (peek() == END || Characters.isLineBreak(peek())) {
        throw error(start, "expected a closing " + quote + " on this line");
      }
      if (peek() == '\\' && Characters.isLineBreak(at(offset + 1))) { // The text goes on.
        offset += source.startsWith("\r\n", offset + 1) ? 3 : 2;
        continue;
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
    int simple = "\\'\"`ntrabfves".indexOf(peek());
    if (simple >= 0) {
      offset++;
      return "\\'\"`\n\t\r\007\b\f\013\033 ".charAt(simple);
    }
    Matcher escape = CODE_ESCAPE.matcher(source).region(offset, source.length());
    if (escape.lookingAt()) {
      String digits =
          IntStream.rangeClosed(1, escape.groupCount())
              .mapToObj(escape::group)
              .filter(Objects::nonNull)
              .collect(joining());
      int code = Integer.parseInt(digits, Characters.isDigit(peek()) ? 8 : 16);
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
        offset = endOfRun(offset, each -> !Characters.isLineBreak(each));
      } else if (source.startsWith("/*", offset)) {
        int close = source.indexOf("*/", offset + 2);
        if (close < 0) {
          throw error(offset, "expected */ to close this comment");
        }
        onNewLine |= source.substring(offset, close).chars().anyMatch(Characters::isLineBreak);
        offset = close + 2;
      } else if (c != END && Characters.isSpace(c)) {
        onNewLine |= Characters.isLineBreak(c);
        offset++;
      } else {
        return;
      }
    }
  }

  @Override
  public String quoted() {
    int rest = offset + Character.charCount(peek());
    return quoted(endOfRun(rest, c -> Characters.continuesToken(peek(), c)), Characters::isSymbol);
  }
}

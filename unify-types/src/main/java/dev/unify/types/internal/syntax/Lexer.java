package dev.unify.types.internal.syntax;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.syntax.Source;
import dev.unify.syntax.Span;
import dev.unify.syntax.SyntaxException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** The tokens of types and expressions, read one ahead. A symbol is given in its ASCII spelling. */
final class Lexer {
  enum Kind {
    NAME,
    NUMERAL,
    /** A keyword, an operator or punctuation. */
    SYMBOL,
    END
  }

  static final int DEEPEST_NESTING = 250_000;
  private static final int LONGEST_QUOTED = 40;

  private static final Set<String> KEYWORDS =
      Set.of(
          "and", "else", "false", "fun", "if", "in", "let", "match", "rec", "then", "true", "with");
  private static final Set<String> PAIRS =
      Set.of("->", "=>", "::", ";;", "<=", ">=", "<>", "&&", "||", "|>");
  private static final Map<String, String> SPELLINGS =
      Splitter.on(", ")
          .withKeyValueSeparator(' ')
          .split(
              "=> ->, → ->, ⇒ ->, ⟶ ->, × *, − -, ≐ =, ≟ =, ≠ <>, ≤ <=, ≥ >=, λ \\, 𝜆 \\, ∷ ::");

  private final String source;

  /** One string for each name, so that scopes hash and compare it once. */
  private final Map<String, String> names;

  private Kind kind = Kind.END;
  private String text = "";
  private String previous = "";
  private int start;
  private int end;
  private int previousEnd;
  private boolean onNewLine;
  private int depth;

  /** From here on {@code (*)} is the operator, since one was found that opens no closed comment. */
  private int firstBareStar = Integer.MAX_VALUE;

  Lexer(String source) {
    this.source = source;
    this.names = new HashMap<>();
    advance();
  }

  private Lexer(Lexer at) {
    this.source = at.source;
    this.names = at.names;
    this.kind = at.kind;
    this.text = at.text;
    this.firstBareStar = at.firstBareStar;
    this.previous = at.previous;
    this.start = at.start;
    this.end = at.end;
    this.previousEnd = at.previousEnd;
    this.onNewLine = at.onNewLine;
  }

  /** A lexer at this token, for looking ahead. */
  Lexer copy() {
    return new Lexer(this);
  }

  /** A lexer at the token after this one, for looking ahead. */
  Lexer next() {
    Lexer next = copy();
    next.advance();
    return next;
  }

  String source() {
    return source;
  }

  Kind kind() {
    return kind;
  }

  String text() {
    return text;
  }

  /** The text of the token before this one. */
  String previous() {
    return previous;
  }

  Span span() {
    return new Span(start, end);
  }

  int start() {
    return start;
  }

  /** Whether a line break comes before this token. */
  boolean onNewLine() {
    return onNewLine;
  }

  /** Whether this token touches the one before it. */
  boolean isAdjacent() {
    return start == previousEnd;
  }

  /** Whether a full stop comes right after this token. */
  boolean touchesStop() {
    return source.startsWith(".", end);
  }

  /** From an offset to the end of the last token that was taken. */
  Span spanFrom(int offset) {
    return new Span(offset, previousEnd);
  }

  boolean at(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  @CanIgnoreReturnValue
  boolean accept(String symbol) {
    boolean found = at(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  /** Takes a sign such as {@code =.=}, whose characters are tokens of their own. */
  boolean acceptSign(String sign) {
    if (!source.startsWith(sign, start)) {
      return false;
    }
    end = start + sign.length();
    advance();
    return true;
  }

  /** Whether this token has just this spelling, of those that mean the same. */
  boolean isWritten(String spelling) {
    return source.startsWith(spelling, start);
  }

  boolean atKeyword() {
    return kind == Kind.SYMBOL && KEYWORDS.contains(text);
  }

  /** Whether a name, a literal or a bracket starts here. */
  boolean atAtom() {
    return kind == Kind.NAME
        || kind == Kind.NUMERAL
        || at("(")
        || at("[")
        || at("true")
        || at("false");
  }

  boolean atName(String name) {
    return kind == Kind.NAME && text.equals(name);
  }

  boolean atCapitalized() {
    return kind == Kind.NAME && Character.isUpperCase(text.codePointAt(0));
  }

  void expect(String symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  void expectEnd() {
    if (kind != Kind.END) {
      throw expected("the end of the input");
    }
  }

  String take() {
    String taken = text;
    advance();
    return taken;
  }

  /** Reads the rest of this token as if it stood alone. */
  void takeFirstCharacter() {
    end = start + 1;
    advance();
  }

  void enterNesting() {
    if (++depth > DEEPEST_NESTING) {
      throw error(start, "this is nested more deeply than the limit of 250,000");
    }
  }

  void leaveNesting() {
    depth--;
  }

  SyntaxException expected(String what) {
    if (kind == Kind.END) {
      return error(previousEnd, "expected " + what + ", found the end of the input");
    }
    int first = source.codePointAt(start);
    String found = isVisible(first) ? quoted() : "U+%04X".formatted(first);
    return error(start, "expected " + what + ", found " + found);
  }

  /** The whole word or symbol that this token is, or is a part of, as a message shows it. */
  String quoted() {
    int from = start;
    int to = end;
    while (isOperatorAt(start) && start - from < LONGEST_QUOTED && isOperatorAt(from - 1)) {
      from--;
    }
    while (isOperatorAt(start) && to - end < LONGEST_QUOTED && isOperatorAt(to)) {
      to++;
    }
    return "'" + Quoting.cut(source.substring(from, to), LONGEST_QUOTED) + "'";
  }

  private boolean isOperatorAt(int offset) {
    return offset >= 0
        && offset < source.length()
        && "+-*/<>=~:?@#&$!|^%".indexOf(source.charAt(offset)) >= 0;
  }

  SyntaxException error(int offset, String reason) {
    return new SyntaxException(Source.of(source), new Span(offset, offset), reason);
  }

  private void advance() {
    previous = text;
    previousEnd = end;
    skipBlanks();
    start = end;
    if (end == source.length()) {
      kind = Kind.END;
      text = "";
      return;
    }
    int first = source.codePointAt(start);
    end += Character.charCount(first);
    if (isDigit(first)) {
      kind = Kind.NUMERAL;
      text = extend(Lexer::isDigit);
    } else if (first == '_' || (Character.isLetter(first) && !isLambda(first))) {
      text = names.computeIfAbsent(extend(Lexer::continuesName), Lexer::normalized);
      kind = KEYWORDS.contains(text) ? Kind.SYMBOL : Kind.NAME;
    } else {
      kind = Kind.SYMBOL;
      text = symbol();
    }
  }

  private String symbol() {
    if (PAIRS.contains(source.substring(start, Math.min(start + 2, source.length())))) {
      end = start + 2;
    }
    String written = source.substring(start, end);
    return SPELLINGS.getOrDefault(written, written);
  }

  private String extend(IntPredicate continues) {
    while (end < source.length() && continues.test(source.codePointAt(end))) {
      end += Character.charCount(source.codePointAt(end));
    }
    return source.substring(start, end);
  }

  private void skipBlanks() {
    onNewLine = false;
    int openComments = 0;
    int commentStart = end;
    while (end < source.length()) {
      char c = source.charAt(end);
      if (openComments == 0 && end >= firstBareStar && source.startsWith("(*)", end)) {
        return;
      } else if (source.startsWith("(*", end)) {
        commentStart = openComments++ == 0 ? end : commentStart;
        end += 2;
      } else if (openComments > 0 && source.startsWith("*)", end)) {
        openComments--;
        end += 2;
      } else if (openComments > 0 || isBlank(c)) {
        onNewLine |= c == '\n' || c == '\r';
        end++;
      } else {
        return;
      }
    }
    if (openComments > 0 && source.startsWith("(*)", commentStart)) {
      firstBareStar = commentStart;
      end = commentStart;
    } else if (openComments > 0) {
      throw error(commentStart, "expected *) to close this comment");
    }
  }

  private static String normalized(String name) {
    // Most names are ASCII, and the normalizer takes long to load.
    return CharMatcher.ascii().matchesAllOf(name)
        ? name
        : Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  private static boolean isLambda(int c) {
    return c == 'λ' || c == 0x1D706;
  }

  private static boolean isDigit(int c) {
    return '0' <= c && c <= '9';
  }

  private static boolean continuesName(int c) {
    return c == '\''
        || ('₀' <= c && c <= '₉')
        || (Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
  }

  private static boolean isVisible(int c) {
    int type = Character.getType(c);
    return type != Character.CONTROL && type != Character.FORMAT && type != Character.SURROGATE;
  }
}

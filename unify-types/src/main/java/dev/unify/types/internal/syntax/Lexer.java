package dev.unify.types.internal.syntax;

import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.internal.text.Characters;
import dev.unify.internal.text.Scanner;
import dev.unify.syntax.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** The tokens of types and expressions, read one ahead. A symbol is given in its ASCII spelling. */
final class Lexer extends Scanner<Lexer> {
  enum Kind {
    NAME,
    NUMERAL,
    /** A keyword, an operator or punctuation. */
    SYMBOL,
    END
  }

  static final int DEEPEST_NESTING = 250_000;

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

  /** One string for each name, so that scopes hash and compare it once. */
  private final Map<String, String> names = new HashMap<>();

  private Kind kind = Kind.END;
  private String text = "";
  private String previous = "";

  private int end;

  private int depth;

  /** From here on {@code (*)} is the operator, since one was found that opens no closed comment. */
  private int firstBareStar = Integer.MAX_VALUE;

  Lexer(String source) {
    super(source);
    advance();
  }

  /** A lexer at the token after this one, for looking ahead. */
  Lexer next() {
    Lexer next = copy();
    next.advance();
    return next;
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
    return new Span(offset, end);
  }

  /** Whether a full stop comes right after this token. */
  boolean touchesStop() {
    return source.startsWith(".", end);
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

  @CanIgnoreReturnValue
  @Override
  public boolean acceptSign(String sign) {
    if (!isWritten(sign)) {
      return false;
    }
    end = offset + sign.length();
    advance();
    return true;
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

  String take() {
    String taken = text;
    advance();
    return taken;
  }

  void enterNesting() {
    if (++depth > DEEPEST_NESTING) {
      throw error(offset, "this is nested more deeply than the limit of 250,000");
    }
  }

  void leaveNesting() {
    depth--;
  }

  @Override
  public String quoted() {
    return quoted(end, c -> "+-*/<>=~:?@#&$!|^%".indexOf(c) >= 0);
  }

  @Override
  public void skipToken() {
    advance();
  }

  private void advance() {
    previous = text;
    tokenEnd = end;
    skipBlanks();
    offset = end;
    if (end == source.length()) {
      kind = Kind.END;
      text = "";
      return;
    }
    int first = source.codePointAt(offset);
    end += Character.charCount(first);
    if (Characters.isDigit(first)) {
      kind = Kind.NUMERAL;
      text = extend(Characters::isDigit);
    } else if (first == '_' || (Character.isLetter(first) && !isLambda(first))) {
      text = names.computeIfAbsent(extend(Lexer::continuesName), Characters::normalized);
      kind = KEYWORDS.contains(text) ? Kind.SYMBOL : Kind.NAME;
    } else {
      kind = Kind.SYMBOL;
      text = symbol();
    }
  }

  private String symbol() {
    if (PAIRS.contains(source.substring(offset, Math.min(offset + 2, source.length())))) {
      end = offset + 2;
    }
    String written = source.substring(offset, end);
    return SPELLINGS.getOrDefault(written, written);
  }

  private String extend(IntPredicate continues) {
    end = endOfRun(end, continues);
    return source.substring(offset, end);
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
      } else if (openComments > 0 || Characters.isSpace(c)) {
        onNewLine |= Characters.isLineBreak(c);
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

  private static boolean isLambda(int c) {
    return c == 'λ' || c == 0x1D706;
  }

  private static boolean continuesName(int c) {
    return c == '\'' || ('₀' <= c && c <= '₉') || Characters.continuesName(c);
  }
}

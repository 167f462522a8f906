package dev.unify.internal.text;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.syntax.Source;
import dev.unify.syntax.Span;
import dev.unify.syntax.SyntaxException;
import java.util.function.IntPredicate;

/**
 * A position in a text, just before a token. A subclass knows the tokens of one language.
 *
 * @param <S> that subclass
 */
public abstract class Scanner<S extends Scanner<S>> implements Cloneable {
  /** What {@link #peek} gives at the end of the text. */
  public static final int END = -1;

  /** How much of a token a message shows. */
  protected static final int LONGEST_QUOTED = 40;

  public final String source;

  /** Where the next token starts. */
  protected int offset;

  /** Where the last token ended. */
  protected int tokenEnd;

  protected boolean onNewLine;

  protected Scanner(String source) {
    this.source = source;
  }

  /**
   * Takes these very characters if they are next, also if they are several tokens or a part of one.
   */
  @CanIgnoreReturnValue
  public abstract boolean acceptSign(String sign);

  /** Takes the next token, whatever it is. */
  public abstract void skipToken();

  /** The whole word or symbol that the next token is, or is a part of, as a message shows it. */
  public abstract String quoted();

  /** For looking ahead. */
  @SuppressWarnings("unchecked") // A clone has the class of its original.
  public final S copy() {
    try {
      return (S) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  public final int start() {
    return offset;
  }

  /** Whether a line break comes between the last token and the next. */
  public final boolean onNewLine() {
    return onNewLine;
  }

  /** Whether the next token touches the last one. */
  public final boolean isAdjacent() {
    return offset == tokenEnd;
  }

  /** From an offset to the end of the last token. */
  public final Span spanFrom(int start) {
    return new Span(start, tokenEnd);
  }

  /** Whether the next token has just this spelling, of those that mean the same. */
  public final boolean isWritten(String spelling) {
    return source.startsWith(spelling, offset);
  }

  /** The first character of the next token. */
  public final int peek() {
    return at(offset);
  }

  protected final int at(int index) {
    return index < source.length() ? source.codePointAt(index) : END;
  }

  /** The index after the characters from here that pass the test. */
  protected final int endOfRun(int index, IntPredicate continues) {
    while (at(index) != END && continues.test(at(index))) {
      index += Character.charCount(at(index));
    }
    return index;
  }

  /** Goes past the bracket that is next and its partner. Returns false if it has none. */
  public final boolean skipBracketed() {
    int depth = 0;
    while (peek() != END) {
      depth += "([{".indexOf(peek()) >= 0 ? 1 : ")]}".indexOf(peek()) >= 0 ? -1 : 0;
      skipToken();
      if (depth == 0) {
        return true;
      }
    }
    return false;
  }

  public final void expectEnd() {
    if (peek() != END) {
      throw expected("the end of the input");
    }
  }

  public final SyntaxException expected(String what) {
    if (peek() == END) {
      return error(tokenEnd, "expected " + what + ", found the end of the input");
    }
    String found = Characters.isInvisible(peek()) ? "U+%04X".formatted(peek()) : quoted();
    return error(offset, "expected " + what + ", found " + found);
  }

  /**
   * What {@link #quoted} gives for a token that ends at this index.
   *
   * @param isSymbol holds of the characters that run together into one symbol
   */
  protected final String quoted(int end, IntPredicate isSymbol) {
    int from = offset;
    while (isSymbol.test(peek())
        && from > 0
        && offset - from < LONGEST_QUOTED
        && isSymbol.test(at(from - 1))) {
      from--;
    }
    String token = source.substring(from, isSymbol.test(peek()) ? endOfRun(offset, isSymbol) : end);
    return "'" + Characters.cut(token, LONGEST_QUOTED) + "'";
  }

  public final SyntaxException error(int at, String reason) {
    return new SyntaxException(Source.of(source), new Span(at, at), reason);
  }
}

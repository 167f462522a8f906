package dev.unify.internal.text;

import static dev.unify.internal.text.Scanner.END;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.syntax.SyntaxException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list of equations, with whatever a textbook or a Prolog prompt puts around it. A subclass
 * reads the sides, which are terms or types.
 *
 * @param <S> the scanner of the sides' language
 * @param <O> the type of operators
 */
public abstract class EquationGrammar<S extends Scanner<S>, O> {
  /** Each one costs a look ahead to its end. */
  private static final int MOST_PARENTHESES = 4;

  protected final S in;
  private final String sides;
  private final @Nullable Consumer<Equation<O>> onDisequality;
  private final ImmutableList.Builder<Equation<O>> equations = ImmutableList.builder();

  /**
   * Starts where the scanner stands.
   *
   * @param sides what a message calls them
   * @param onDisequality null if a disequality is an error
   */
  protected EquationGrammar(S in, String sides, @Nullable Consumer<Equation<O>> onDisequality) {
    this.in = in;
    this.sides = sides;
    this.onDisequality = onDisequality;
  }

  /**
   * Reads one side.
   *
   * @param isLast whether the equation ends with it
   */
  protected abstract Term<O> side(boolean isLast);

  /** Whether a side and a comma follow. */
  protected abstract boolean atSideAndComma();

  /** Takes an equation's sign, or refuses one that says that the sides differ. */
  protected abstract boolean acceptEquality();

  /** Whether what is next could follow a side, in an equation that goes on. */
  protected abstract boolean continuesSide(S at);

  /** Whether the brace that is next starts a side, rather than holds equations. */
  protected abstract boolean isBraceOfASide();

  /** Whether the word that is next, such as {@code MGU}, is no part of the side after it. */
  protected abstract boolean isTitleOfASide();

  /** Takes a {@code ?-} that is no part of a side. */
  protected abstract void skipPrompt();

  /** Reads a {@code dif(S, T)}, or else a left side and {@linkplain #readAfter the rest}. */
  protected abstract void readOne();

  protected SyntaxException unexpected(String expected) {
    return in.expected(expected);
  }

  public final List<Equation<O>> read() {
    while (in.peek() != END) {
      boolean isGroup = readItem(0);
      if (!acceptSeparator() && in.peek() != END) {
        throw unexpected(
            isGroup ? "the end of the input" : "',', '.' or a new line after the equation");
      }
    }
    return equations.build();
  }

  /** One equation, or any number in brackets. Returns whether it had those. */
  @CanIgnoreReturnValue
  private boolean readItem(int depth) {
    skipPrompt();
    boolean mayNest = depth < MOST_PARENTHESES;
    boolean hasTitle = false;
    while (mayNest && skipTitle()) {
      hasTitle = true;
    }
    if (mayNest && in.peek() == '{' && !isBraceOfASide()) {
      readGroup("}", false, depth);
    } else if (mayNest && enclosesEquations(in)) {
      readGroup(")", hasTitle, depth);
    } else {
      readOne();
      return false;
    }
    return true;
  }

  /** Skips a {@code MGU} or {@code UNIFY} that is no part of a side. */
  private boolean skipTitle() {
    if (!Character.isLetter(in.peek())) {
      return false;
    }
    S ahead = in.copy();
    ahead.skipToken();
    String word = in.source.substring(in.offset, ahead.tokenEnd);
    return (word.equalsIgnoreCase("mgu") || word.equalsIgnoreCase("unify"))
        && (enclosesEquations(ahead) || isTitleOfASide())
        && in.acceptSign(word);
  }

  /** Whether a parenthesis opens here, after which an equation could not go on. */
  private boolean enclosesEquations(S at) {
    if (at.peek() != '(') {
      return false;
    }
    S ahead = at.copy();
    return ahead.skipBracketed()
        && !continuesSide(ahead)
        && (ahead.peek() == END || ",.)}".indexOf(ahead.peek()) >= 0 || ahead.onNewLine());
  }

  /**
   * @param mayBePair whether a comma may stand for the sign, as in {@code UNIFY(s, t)}
   */
  private void readGroup(String close, boolean mayBePair, int depth) {
    in.skipToken();
    for (boolean isFirst = true; !in.acceptSign(close); isFirst = false) {
      boolean isPair = mayBePair && isFirst && atSideAndComma();
      if (in.peek() == END) {
        throw in.expected("'" + close + "'");
      } else if (isPair) {
        int start = in.start();
        Term<O> left = side(false);
        in.acceptSign(",");
        add(start, left, side(false));
      } else {
        readItem(depth + 1);
      }
      if ((isPair || !acceptSeparator()) && !in.isWritten(close)) {
        throw unexpected(isPair ? "')' after the two " + sides : "',' or '" + close + "'");
      }
    }
  }

  private boolean acceptSeparator() {
    return in.acceptSign(",") || in.acceptSign(".") || in.onNewLine();
  }

  /** Reads the rest of an equation or a disequality, whose left side began at the start. */
  protected final void readAfter(int start, Term<O> left) {
    int middle = in.start();
    if (acceptEquality()) {
      add(start, left, side(true));
    } else if (acceptDisequality()) {
      addDisequality(middle, start, left, side(true));
    } else {
      throw unexpected("'='");
    }
  }

  protected boolean acceptDisequality() {
    return in.acceptSign("≠");
  }

  protected final SyntaxException unsupportedNegation(String sign) {
    return in.error(
        in.start(),
        "'%s' is not supported; to keep two %s different, write dif(S, T) or S ≠ T"
            .formatted(sign, sides));
  }

  private void add(int start, Term<O> left, Term<O> right) {
    equations.add(Equation.of(left, right).withOrigin(in.spanFrom(start)));
  }

  /**
   * Hands the pair to the caller, or complains at the first offset if a disequality is an error.
   */
  protected final void addDisequality(int at, int start, Term<O> left, Term<O> right) {
    if (onDisequality == null) {
      throw in.error(at, "expected an equation, found a disequality");
    }
    onDisequality.accept(Equation.of(left, right).withOrigin(in.spanFrom(start)));
  }
}

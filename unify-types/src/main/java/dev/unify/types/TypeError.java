package dev.unify.types;

import com.google.common.collect.Iterables;
import dev.unify.Failure;
import dev.unify.Term;
import dev.unify.syntax.Source;
import dev.unify.syntax.Source.Label;
import dev.unify.syntax.Span;
import dev.unify.types.internal.errors.Lazy;
import dev.unify.types.internal.errors.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One mistake in a program, from {@link Inference.IllTyped}. Show it with {@link #explain}, or
 * build your own message from its parts.
 *
 * <pre>{@code
 * String program = "1 + true";
 * Inference inference = AlgorithmW.infer(ExprParser.parse(program));
 * TypeError error = ((Inference.IllTyped) inference).errors().get(0);
 * System.out.println(error.explain(Source.of(program)));
 * // prints line 1, column 5: `+` works on Nat, but this is Bool
 * // prints 1 | 1 + true
 * // prints   |     ^^^^ expected Nat, found Bool
 * }</pre>
 *
 * <p>An error is immutable and thread-safe. Its texts are made when you first ask for them. That
 * may cost as much as {@link Failure#conflict()} does on the equations before the error.
 */
public final class TypeError {
  /** The sorts of mistake. */
  public enum Kind {
    /** Two types disagree, as in {@code 1 + true}. */
    MISMATCH,
    /** Something that is not a function is given an argument, as in {@code 1 2}. */
    NOT_A_FUNCTION,
    /** A type would have to contain itself, as in {@code fun f -> f f}. */
    INFINITE_TYPE,
    /**
     * A name is not defined, and the environment is {@linkplain Environment#closed closed}. Only
     * the name's first use is reported.
     */
    UNBOUND_NAME,
    /** One pattern or definition binds a name twice. */
    DUPLICATE_NAME,
    /** An ascription uses a constructor that the environment lacks, or with another arity. */
    UNKNOWN_TYPE,
    /**
     * Inference stopped at {@link Environment#withSizeLimit}. The program may still have a type.
     */
    TOO_LARGE
  }

  private static final int MOST_PLACES_SHOWN = 8;

  private final Kind kind;
  private final Span span;
  private final Supplier<List<Term<TypeOp>>> expectedAndFound;
  private final Supplier<String> message;
  private final Supplier<Mistake.Details> details;

  TypeError(Mistake mistake) {
    this.kind = mistake.kind();
    this.span = mistake.span();
    this.expectedAndFound = mistake.expectedAndFound();
    this.message = Lazy.of(mistake.message());
    this.details = Lazy.of(mistake.details());
  }

  /** Returns the sort of mistake. */
  public Kind kind() {
    return kind;
  }

  /** Returns where the mistake shows. Its cause may be at one of the {@link #related} places. */
  public Span span() {
    return span;
  }

  /** Returns one line that says what is wrong. Each type is cut off after 400 characters. */
  public String message() {
    return message.get();
  }

  /**
   * Returns the type that the place needs: the X of "expected X, found Y". It is empty if the error
   * is not about two types.
   */
  public Optional<Term<TypeOp>> expected() {
    return expectedAndFound.get().stream().findFirst();
  }

  /**
   * Returns the type that stands at the place: the Y of "expected X, found Y". It is empty if the
   * error is not about two types.
   */
  public Optional<Term<TypeOp>> found() {
    return expectedAndFound.get().stream().skip(1).findFirst();
  }

  /**
   * Returns the other places that take part in the error, each with a remark. One example is an
   * earlier use that decided a variable's type.
   */
  public List<Label> related() {
    return List.copyOf(details.get().related());
  }

  /**
   * Returns advice on how to mend the mistake, such as a name that may have been meant. The list is
   * often empty.
   */
  public List<String> hints() {
    return details.get().hints();
  }

  /**
   * Returns the whole error, ready to show to a user. It has the position and the message, then the
   * source lines, and then the hints. In the source lines, the error and up to 8 related places are
   * underlined. The text has no final line break.
   *
   * @param source the text that the program was parsed from
   * @throws IllegalArgumentException if a span lies outside the source
   */
  public String explain(Source source) {
    List<Label> related = related();
    List<Label> labels = new ArrayList<>(List.of(new Label(span, details.get().label())));
    Iterables.addAll(labels, Iterables.limit(related, MOST_PLACES_SHOWN));
    String place = "line " + source.line(span.start()) + ", column " + source.column(span.start());
    List<String> lines = new ArrayList<>(List.of(place + ": " + message(), source.excerpt(labels)));
    if (related.size() > MOST_PLACES_SHOWN) {
      lines.add("note: " + (related.size() - MOST_PLACES_SHOWN) + " more places take part");
    }
    hints().forEach(hint -> lines.add("hint: " + hint));
    return String.join("\n", lines);
  }

  /** Returns the kind and the message. */
  @Override
  public String toString() {
    return kind + ": " + message();
  }
}

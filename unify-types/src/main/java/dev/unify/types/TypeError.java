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
 * One mistake in a program. Immutable and thread-safe. Its texts are made when first asked for,
 * which may cost as much as {@link Failure#conflict()} on the equations before it.
 */
public final class TypeError {
  /** The sorts of mistake. */
  public enum Kind {
    /** Two types disagree. */
    MISMATCH,
    /** Something that is not a function is given an argument. */
    NOT_A_FUNCTION,
    /** A type would have to contain itself. */
    INFINITE_TYPE,
    /** A closed environment does not have the name. Only its first use is reported. */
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

  /** Returns where the mistake shows. */
  public Span span() {
    return span;
  }

  /** Returns one line that says what is wrong. Each type is cut off after 400 characters. */
  public String message() {
    return message.get();
  }

  /** Returns the type that the place needs, if the error is about two types. */
  public Optional<Term<TypeOp>> expected() {
    return expectedAndFound.get().stream().findFirst();
  }

  /** Returns the type that stands there, if the error is about two types. */
  public Optional<Term<TypeOp>> found() {
    return expectedAndFound.get().stream().skip(1).findFirst();
  }

  /** Returns the other places that force the error, each with a remark. */
  public List<Label> related() {
    return List.copyOf(details.get().related());
  }

  /** Returns advice on how to mend the mistake, which may be none. */
  public List<String> hints() {
    return details.get().hints();
  }

  /**
   * Returns the position and the message, the source with the error and up to 8 related places
   * underlined, and the hints. There is no final line break.
   *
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

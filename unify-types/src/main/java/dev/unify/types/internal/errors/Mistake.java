package dev.unify.types.internal.errors;

import dev.unify.Term;
import dev.unify.syntax.Source.Label;
import dev.unify.syntax.Span;
import dev.unify.types.TypeError;
import dev.unify.types.TypeOp;
import java.util.List;
import java.util.function.Supplier;

/** What a {@link TypeError} holds. Texts and types are made only when they are asked for. */
public record Mistake(
    TypeError.Kind kind,
    Span span,
    Supplier<List<Term<TypeOp>>> expectedAndFound,
    Supplier<String> message,
    Supplier<Details> details) {
  /**
   * The texts that cost most to make.
   *
   * @param label what to write under the error's own span
   */
  public record Details(String label, List<Label> related, List<String> hints) {}
}

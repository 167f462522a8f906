package dev.unify.types;

import dev.unify.Term;
import dev.unify.syntax.Source.Label;
import dev.unify.syntax.Span;
import java.util.List;
import java.util.function.Supplier;

/** What a {@link TypeError} holds. Texts and types are made only when they are asked for. */
record Mistake(
    TypeError.Kind kind,
    Span span,
    Supplier<List<Term<TypeOp>>> expectedAndFound,
    Supplier<String> message,
    Supplier<Details> details) {
  /**
   * @param label what to write under the error's own span
   */
  record Details(String label, List<Label> related, List<String> hints) {}
}

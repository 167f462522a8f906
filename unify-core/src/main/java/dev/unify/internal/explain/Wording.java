package dev.unify.internal.explain;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import dev.unify.Failure;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.incremental.equate.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A failure's message, before a printer has written its terms.
 *
 * @param cycles the terms of the variables that close a cycle in those
 */
public record Wording<O>(Reason<O> reason, Map<Var<O>, Term<O>> cycles) {
  private static final int MOST_LABELS_SHOWN = 8;

  /** Names the fields on the way to the fault, or the innermost few. */
  static <O> Reason<O> inField(List<O> labels, Reason<O> inner) {
    if (labels.isEmpty()) {
      return inner;
    }
    int hidden = Math.max(0, labels.size() - MOST_LABELS_SHOWN);
    String field =
        (hidden > 0 ? "..." : "") + Joiner.on('.').join(labels.subList(hidden, labels.size()));
    return new Reason<>(
        inner.terms(), texts -> inner.sentence().apply(texts) + ", in field " + field);
  }

  /** Puts first the two types as the caller wrote them. */
  static <O> Reason<O> within(Term<O> left, Term<O> right, Reason<O> inner) {
    return new Reason<>(
        ImmutableList.<Term<O>>builder().add(left).add(right).addAll(inner.terms()).build(),
        texts ->
            "cannot unify %s with %s: %s"
                .formatted(
                    texts.get(0),
                    texts.get(1),
                    inner.sentence().apply(texts.subList(2, texts.size()))));
  }

  /**
   * @param escaping the rigid variable, for an escape
   */
  static <O> Reason<O> of(
      Failure.Kind kind, Term<O> left, Term<O> right, @Nullable Var<O> escaping) {
    // Under the occurs check and an escape, one side is the variable being bound.
    boolean swap =
        kind != Failure.Kind.CLASH
            && !(left instanceof Var<O> bound
                && !(bound.isRigid() && right instanceof Var<O>)
                && !bound.equals(escaping));
    List<Term<O>> terms = new ArrayList<>(swap ? List.of(right, left) : List.of(left, right));
    if (escaping != null) {
      terms.add(escaping);
    }
    String template =
        switch (kind) {
          case CLASH -> "cannot unify %s with %s";
          case OCCURS -> "%s occurs in %s, so it would have to contain itself";
          case ESCAPE -> "binding %s to %s would let the rigid variable %s escape its scope";
        };
    return new Reason<>(terms, texts -> template.formatted(texts.toArray()));
  }
}

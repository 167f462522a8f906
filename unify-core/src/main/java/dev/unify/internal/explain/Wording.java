package dev.unify.internal.explain;

import dev.unify.Failure;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A message that waits for a printer.
 *
 * @param sentence makes the message from the text of each term
 */
public record Wording<O>(List<Term<O>> terms, Function<List<String>, String> sentence) {
  /**
   * @param escaping the rigid variable, for an escape
   */
  static <O> Wording<O> of(
      Failure.Kind kind, Term<O> left, Term<O> right, @Nullable Var<O> escaping) {
    // Under the occurs check and an escape, one side is the variable being bound.
    boolean swap =
        kind != Failure.Kind.CLASH && !(left instanceof Var<O> bound && !bound.isRigid());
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
    return new Wording<>(terms, texts -> template.formatted(texts.toArray()));
  }
}

package dev.unify.internal.print;

import static java.util.Objects.requireNonNull;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Walk;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables of one message that stand for recursive terms, with those terms. */
public final class Cycles<O> {
  private final Map<Var<O>, Term<O>> definitions = new LinkedHashMap<>();
  private final Map<Term<O>, Var<O>> names = new HashMap<>();

  /** Keeps those of the known cycles that the terms lead to. */
  public Cycles(Map<Var<O>, Term<O>> known, List<? extends Term<O>> terms) {
    for (Var<O> variable : Walk.reachedFrom(known.isEmpty() ? List.of() : terms, known::get)) {
      if (known.get(variable) instanceof App<O> definition) {
        definitions.put(variable, definition);
        names.putIfAbsent(definition, variable);
      }
    }
  }

  public Collection<Term<O>> terms() {
    return definitions.values();
  }

  /** The variable, if the term is one of these or its definition. */
  @Nullable Var<O> nameOf(Term<O> term) {
    return term instanceof Var<O> variable && definitions.containsKey(variable)
        ? variable
        : names.get(term);
  }

  App<O> definitionOf(Var<O> variable) {
    return (App<O>) requireNonNull(definitions.get(variable));
  }
}

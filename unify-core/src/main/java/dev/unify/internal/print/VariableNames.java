package dev.unify.internal.print;

import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.graph.Walk;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Chooses a different name for each variable of one message. */
public final class VariableNames<O> {
  private final @Nullable IntFunction<String> renaming;
  private final UnaryOperator<String> spelling;
  private final Map<Var<O>, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> suffixes = new HashMap<>();
  private int nextIndex;

  /** How many names were taken by variables that keep their own. */
  private int reserved;

  private VariableNames(@Nullable IntFunction<String> renaming, UnaryOperator<String> spelling) {
    this.spelling = spelling;
    this.renaming = renaming;
  }

  /**
   * Names the fixed variables, and then those of the terms.
   *
   * @param fixed the variables whose names must not depend on the terms
   * @param renaming the names to hand out in order, or null to keep the variables' own
   */
  public static <O> Map<Var<O>, String> of(
      List<Var<O>> fixed,
      List<? extends Term<O>> terms,
      @Nullable IntFunction<String> renaming,
      UnaryOperator<String> spelling) {
    VariableNames<O> chosen = new VariableNames<>(renaming, spelling);
    chosen.addAll(fixed);
    chosen.addAll(Walk.variablesOf(terms));
    return chosen.names;
  }

  /** Those that have the first claim to their own names go first. */
  private void addAll(Collection<Var<O>> variables) {
    for (Var<O> variable : variables) {
      if (renaming == null
          ? Nodes.isNamed(variable) && spelling.apply(variable.name()).equals(variable.name())
          : variable.isRigid()) {
        reserved += names.containsKey(variable) ? 0 : 1;
        names.computeIfAbsent(variable, own -> numbered(spelling.apply(own.name())));
      }
    }
    for (Var<O> variable : variables) {
      names.computeIfAbsent(
          variable,
          other -> numbered(renaming == null ? spelling.apply(other.name()) : nextName(renaming)));
    }
  }

  private String nextName(IntFunction<String> source) {
    String name = source.apply(nextIndex++);
    for (; taken.contains(name) && reserved > 0; reserved--) {
      name = source.apply(nextIndex++);
    }
    return name;
  }

  /** Takes the stem if it is free, and otherwise the stem with its next free number. */
  private String numbered(String stem) {
    String name = stem;
    while (name.equals(Nodes.ANONYMOUS) || !taken.add(name)) {
      name = stem + suffixes.merge(stem, 1, Integer::sum);
    }
    return name;
  }
}

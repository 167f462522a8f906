package dev.unify.internal.print;

import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.graph.Variables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Chooses a different name for each variable of one message. */
public final class VariableNames {
  private VariableNames() {}

  /**
   * @param renaming the names to hand out in order, or null to keep the variables' own
   */
  public static <O> Map<Var<O>, String> of(
      List<? extends Term<O>> terms, @Nullable IntFunction<String> renaming) {
    Set<Var<O>> variables = Variables.in(terms);
    Map<Var<O>, String> names = new HashMap<>();
    Set<String> taken = new HashSet<>();
    // A named variable has the first claim to its name.
    for (Var<O> variable : variables) {
      if (renaming == null && Nodes.isNamed(variable)) {
        names.put(variable, variable.name());
        taken.add(variable.name());
      }
    }
    Map<String, Integer> suffixes = new HashMap<>();
    for (Var<O> variable : variables) {
      if (renaming == null ? !Nodes.isNamed(variable) : variable.isRigid()) {
        names.put(variable, numbered(variable.name(), taken, suffixes));
      }
    }
    if (renaming != null) {
      int reserved = taken.size();
      int next = 0;
      for (Var<O> variable : variables) {
        if (!variable.isRigid()) {
          String name = renaming.apply(next++);
          for (; taken.contains(name) && reserved > 0; reserved--) {
            name = renaming.apply(next++);
          }
          names.put(variable, numbered(name, taken, suffixes));
        }
      }
    }
    return names;
  }

  /** Takes the stem if it is free, and otherwise the stem with its next free number. */
  private static String numbered(String stem, Set<String> taken, Map<String, Integer> suffixes) {
    String name = stem;
    while (name.equals(Nodes.ANONYMOUS) || !taken.add(name)) {
      name = stem + suffixes.merge(stem, 1, Integer::sum);
    }
    return name;
  }
}

package dev.unify.types.internal.infer;

import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Var;
import dev.unify.syntax.Span;
import dev.unify.types.TypeOp;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values and the type variables that are visible where inference stands. */
final class Scope {
  /**
   * @param definition where a {@code let} bound the name, if one did
   */
  record Entry(Scheme<TypeOp> scheme, @Nullable Span definition, boolean isLocalLet) {}

  private final Map<String, Entry> values = new HashMap<>();

  /** What each binding that is in force has hidden, innermost last. */
  private final List<@Nullable Entry> hidden = new ArrayList<>();

  private final Map<Var<TypeOp>, Var<TypeOp>> typeVariables = new HashMap<>();
  private final Deque<Var<TypeOp>> typeVariablesInOrder = new ArrayDeque<>();

  @Nullable Entry find(String name) {
    return values.get(name);
  }

  @Nullable Span definitionOf(String name) {
    Entry entry = values.get(name);
    return entry == null ? null : entry.definition();
  }

  Set<String> names() {
    return values.keySet();
  }

  void bind(String name, Entry entry) {
    hidden.add(values.put(name, entry));
  }

  void bindMonomorphic(List<TypedNode> binders) {
    for (int i = 0; i < binders.size(); i++) {
      bind(binders.get(i).name(), new Entry(Scheme.monomorphic(binders.get(i).type), null, false));
    }
  }

  /** Ends the innermost bindings, which must be these. */
  void unbind(List<TypedNode> binders) {
    for (int i = binders.size() - 1; i >= 0; i--) {
      Entry earlier = hidden.remove(hidden.size() - 1);
      if (earlier == null) {
        values.remove(binders.get(i).name());
      } else {
        values.put(binders.get(i).name(), earlier);
      }
    }
  }

  /** The unknown type that a variable of an ascription stands for. */
  Var<TypeOp> typeVariable(Var<TypeOp> written, Solver<TypeOp> solver) {
    if (!typeVariables.containsKey(written)) {
      typeVariablesInOrder.push(written);
    }
    return typeVariables.computeIfAbsent(written, unused -> solver.fresh());
  }

  int typeVariableCount() {
    return typeVariablesInOrder.size();
  }

  void forgetTypeVariablesAfter(int count) {
    while (typeVariablesInOrder.size() > count) {
      typeVariables.remove(typeVariablesInOrder.pop());
    }
  }
}

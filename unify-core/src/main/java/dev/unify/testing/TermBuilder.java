package dev.unify.testing;

import com.google.common.math.LongMath;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds random terms from {@link Choices}. */
final class TermBuilder<O> {
  private static final int MOST_SMALL_DEPTH = 4;
  private static final int MOST_SHARED_DEPTH = 60;

  private final List<Var<O>> variables = Stream.of("A", "B", "C", "D").map(Var::<O>named).toList();
  private final Operators<O> operators;
  private final Choices choices;

  /** Reusing these makes the repeated parts that one variable can then stand for twice. */
  private final List<Term<O>> earlier = new ArrayList<>();

  TermBuilder(Operators<O> operators, Choices choices) {
    this.operators = operators;
    this.choices = choices;
  }

  Term<O> small() {
    return upTo(MOST_SMALL_DEPTH);
  }

  /** Recurses on the bound, which is a small constant. */
  Term<O> upTo(int depth) {
    int form = depth == 0 ? 0 : choices.below(6);
    if (form == 0) {
      return choices.among(variables);
    }
    if (form == 1 && depth < MOST_SMALL_DEPTH && depth > 1 && !earlier.isEmpty()) {
      return choices.among(earlier);
    }
    Term<O> term = choices.among(operators.all).app(i -> upTo(depth - 1));
    if (depth <= 2) {
      earlier.add(term);
    }
    return term;
  }

  /** Stacks layers whose arguments are recent layers, until the next would be too large a tree. */
  Term<O> shared(long mostTreeSize) {
    List<Term<O>> layers = new ArrayList<>(List.of(choices.among(variables)));
    for (int left = choices.below(MOST_SHARED_DEPTH); left > 0; left--) {
      Term<O> layer =
          choices
              .among(operators.withArguments)
              .app(
                  i ->
                      choices.oneIn(12)
                          ? upTo(1)
                          : layers.get(Math.max(0, layers.size() - (choices.oneIn(4) ? 2 : 1))));
      if (treeSize(layer) > mostTreeSize) {
        break;
      }
      layers.add(layer);
    }
    return layers.get(layers.size() - 1);
  }

  Substitution<O> substitution() {
    Map<Var<O>, Term<O>> bindings = new LinkedHashMap<>();
    for (Var<O> variable : variables) {
      if (choices.oneIn(2)) {
        bindings.put(variable, upTo(2));
      }
    }
    return Substitution.of(bindings);
  }

  private static <O> long treeSize(Term<O> term) {
    return term.<Long>fold(
        variable -> 1L, (op, sizes) -> sizes.stream().reduce(1L, LongMath::saturatedAdd));
  }
}

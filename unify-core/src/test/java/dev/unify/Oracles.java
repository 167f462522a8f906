package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.unify.Fixtures.failureOf;
import static dev.unify.Fixtures.solve;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import dev.unify.trace.Trace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Slow, plain answers to compare the engine with. */
public final class Oracles {
  private Oracles() {}

  /** Closes the equations under congruence, with one explicit set for each class of terms. */
  static boolean solvableInInfiniteTerms(List<Equation<String>> equations) {
    Map<Term<String>, Set<Term<String>>> classes = new HashMap<>();
    Deque<Equation<String>> pending = new ArrayDeque<>(equations);
    while (!pending.isEmpty()) {
      Equation<String> next = pending.pop();
      Set<Term<String>> left = classes.getOrDefault(next.left(), Set.of(next.left()));
      Set<Term<String>> right = classes.getOrDefault(next.right(), Set.of(next.right()));
      if (left.contains(next.right())) {
        continue;
      }
      Set<Term<String>> merged = ImmutableSet.copyOf(Sets.union(left, right));
      merged.forEach(term -> classes.put(term, merged));
      for (List<Term<String>> pair : Sets.cartesianProduct(List.of(left, right))) {
        if (pair.get(0) instanceof App<String> f && pair.get(1) instanceof App<String> g) {
          if (!f.op().equals(g.op()) || f.arity() != g.arity()) {
            return false;
          }
          IntStream.range(0, f.arity()).forEach(i -> pending.push(Equation.of(f.arg(i), g.arg(i))));
        }
      }
    }
    return true;
  }

  /** Checks the verdict, the map with its order, and the place and kind of a failure. */
  static void assertEngineAgrees(List<Equation<String>> equations) {
    Optional<Substitution<String>> expected = Trace.of(equations).solution();
    assertWithMessage("%s", equations).that(solve(equations)).isEqualTo(expected);
    if (expected.isPresent()) {
      assertThat(solve(equations).get().asMap().keySet())
          .containsExactlyElementsIn(expected.get().asMap().keySet())
          .inOrder();
      return;
    }
    int length = 1;
    while (Trace.of(equations.subList(0, length)).solution().isPresent()) {
      length++;
    }
    Failure<String> failure = failureOf(equations);
    assertThat(failure.equation()).isSameInstanceAs(equations.get(length - 1));
    assertPathLeadsToParts(failure);
    assertThat(failure.kind())
        .isEqualTo(
            solvableInInfiniteTerms(equations.subList(0, length))
                ? Failure.Kind.OCCURS
                : Failure.Kind.CLASH);
  }

  public static void assertPathLeadsToParts(Failure<String> failure) {
    Term<String> left = failure.wholeLeft();
    Term<String> right = failure.wholeRight();
    for (int index : failure.path()) {
      assertThat(((App<String>) left).op()).isEqualTo(((App<String>) right).op());
      left = ((App<String>) left).arg(index);
      right = ((App<String>) right).arg(index);
    }
    assertThat(List.of(left, right)).isEqualTo(List.of(failure.left(), failure.right()));
  }

  static void assertMinimalConflict(List<Equation<String>> conflict) {
    assertThat(Unifier.unify(conflict).isFinished()).isFalse();
    for (int i = 0; i < conflict.size(); i++) {
      List<Equation<String>> rest = new ArrayList<>(conflict);
      rest.remove(i);
      assertThat(Unifier.unify(rest).isFinished()).isTrue();
    }
  }
}

package dev.unify.match;

import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Signature;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plotkin's anti-unification, on graphs. Each instance is used once. */
final class AntiUnifier<O> {
  /** Equal parts get the same number, so that pairs of them can be looked up in constant time. */
  private record Part<O>(int number, Term<O> term, List<Part<O>> args) {}

  private record Pair<O>(Part<O> left, Part<O> right, List<Term<O>> doneArgs) {
    Pair(Part<O> left, Part<O> right) {
      this(left, right, new ArrayList<>());
    }

    long key() {
      return both(left.number, right.number);
    }
  }

  private final Signature<O> signature = Signature.variadic();
  private final Map<O, Integer> opNumbers = new HashMap<>();
  private final Map<Var<O>, Part<O>> variables = new HashMap<>();
  private final Map<Integer, Part<O>> applications = new HashMap<>();

  /**
   * The number of an operator with its first arguments, under that of the one before and the last.
   */
  private final Map<Long, Integer> prefixes = new HashMap<>();

  private final Map<Long, Term<O>> generalized = new HashMap<>();
  private final Map<Var<O>, Term<O>> toLeft = new LinkedHashMap<>();
  private final Map<Var<O>, Term<O>> toRight = new LinkedHashMap<>();
  private int partCount;

  Generalization<O> generalize(Term<O> a, Term<O> b) {
    Deque<Pair<O>> stack = new ArrayDeque<>(List.of(new Pair<>(number(a), number(b))));
    while (true) {
      Pair<O> pair = stack.element();
      int next = pair.doneArgs.size();
      Term<O> result = next == 0 ? withoutDescending(pair) : null;
      if (result == null && next < pair.left.args.size()) {
        stack.push(new Pair<>(pair.left.args.get(next), pair.right.args.get(next)));
        continue;
      }
      if (result == null) {
        result = signature.app(((App<O>) pair.left.term).op(), pair.doneArgs);
        generalized.put(pair.key(), result);
      }
      stack.pop();
      if (stack.isEmpty()) {
        return new Generalization<>(result, Substitution.of(toLeft), Substitution.of(toRight));
      }
      stack.element().doneArgs.add(result);
    }
  }

  private @Nullable Term<O> withoutDescending(Pair<O> pair) {
    if (pair.left.number == pair.right.number) {
      return pair.left.term;
    }
    if (pair.left.term instanceof App<O> left
        && pair.right.term instanceof App<O> right
        && left.arity() == right.arity()
        && left.op().equals(right.op())) {
      return generalized.get(pair.key());
    }
    return generalized.computeIfAbsent(pair.key(), key -> variableFor(pair));
  }

  private Var<O> variableFor(Pair<O> pair) {
    Var<O> variable = Var.fresh();
    toLeft.put(variable, pair.left.term);
    toRight.put(variable, pair.right.term);
    return variable;
  }

  private Part<O> number(Term<O> term) {
    return term.<Part<O>>fold(
        variable -> variables.computeIfAbsent(variable, v -> new Part<>(partCount++, v, List.of())),
        this::numberApp);
  }

  private Part<O> numberApp(O op, List<Part<O>> args) {
    int number = opNumbers.computeIfAbsent(op, unused -> partCount++);
    for (Part<O> arg : args) {
      number = prefixes.computeIfAbsent(both(number, arg.number), unused -> partCount++);
    }
    return applications.computeIfAbsent(
        number, key -> new Part<>(key, signature.app(op, Lists.transform(args, Part::term)), args));
  }

  private static long both(int first, int second) {
    return (long) first << Integer.SIZE | second;
  }
}

package dev.unify.internal.incremental.theory;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.Var;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.incremental.equate.EndlessTheory;
import dev.unify.internal.incremental.state.Binding;
import dev.unify.internal.incremental.state.Bindings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stops a theory that does not end. The limit grows with the input, which is counted only then. */
final class Limits<O> {

  private static final int LOOKS_PER_STEP = 4;
  private static final long FREE_STEPS = 1_000_000;
  private static final long STEPS_PER_NODE = 16;

  private final Bindings<O> bindings;
  private final Supplier<List<Term<O>>> waiting;

  // The call at hand. Its terms are dropped once they are counted.
  private @Nullable Term<O> left;
  private @Nullable Term<O> right;
  long start;
  private long steps;
  private long looks;

  Limits(Bindings<O> bindings, Supplier<List<Term<O>>> waiting) {
    this.bindings = bindings;
    this.waiting = waiting;
  }

  void startCall(@Nullable Term<O> left, @Nullable Term<O> right) {
    this.left = left;
    this.right = right;
    start = bindings.tick();
    steps = FREE_STEPS;
    looks = 0;
  }

  void step(Term<O> at) {
    looks += LOOKS_PER_STEP - 1;
    look(at);
  }

  void look(Term<O> at) {
    if (++looks <= steps * LOOKS_PER_STEP) {
      return;
    } else if (left == null || right == null) {
      throw new EndlessTheory(
          String.format(
              Locale.ROOT,
              "it passed the limit of %,d steps at %s",
              steps,
              TermPrinter.<O>standard().withLimit(200).print(at)));
    }
    addInput(left, right);
  }

  /** Whether three quarters of the steps are used up. */
  boolean isNear() {
    if (looks > steps * (LOOKS_PER_STEP - 1) && left != null && right != null) {
      addInput(left, right);
    }
    return looks > steps * (LOOKS_PER_STEP - 1);
  }

  private void addInput(Term<O> first, Term<O> second) {
    List<Term<O>> input = new ArrayList<>(waiting.get());
    Collections.addAll(input, first, second);
    steps += STEPS_PER_NODE * countNodes(input);
    left = null;
  }

  /** Follows only the bindings that the theory has not made since the start. */
  private int countNodes(List<Term<O>> terms) {
    NodeMap<O, Boolean> counted = new NodeMap<>();
    Deque<Term<O>> stack = new ArrayDeque<>(terms);
    for (Term<O> term = stack.poll(); term != null; term = stack.poll()) {
      if (counted.get(term) == null) {
        counted.add(term, true);
        Binding<O> binding = term instanceof Var<O> variable ? bindings.bindingOf(variable) : null;
        if (term instanceof App<O> app) {
          app.args().forEach(stack::push);
        } else if (binding != null && binding.time < start) {
          stack.push(binding.value);
        }
      }
    }
    return counted.size();
  }
}

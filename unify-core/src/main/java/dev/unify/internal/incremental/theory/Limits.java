package dev.unify.internal.incremental.theory;

import com.google.common.collect.Iterables;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.Var;
import dev.unify.internal.graph.Walk;
import dev.unify.internal.incremental.equate.EndlessTheory;
import dev.unify.internal.incremental.state.Binding;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stops a theory that does not end, by the steps of a call and by the depth of a search. Both
 * limits grow with the input, which is measured only once a limit comes near.
 */
final class Limits<O> {
  private static final int LOOKS_PER_STEP = 4;
  private static final long FREE_STEPS = 1_000_000;
  private static final int FREE_DEPTH = 256;
  private static final long MORE_PER_NODE = 16;

  private final TheoryRunner<O> runner;

  // The call at hand. Its terms are dropped once they are counted.
  private @Nullable Term<O> left;
  private @Nullable Term<O> right;
  long start;

  private long steps;
  private long looks;
  private @Nullable Walk<O> deepGoals;

  Limits(TheoryRunner<O> runner) {
    this.runner = runner;
  }

  void startCall(@Nullable Term<O> left, @Nullable Term<O> right) {
    this.left = left;
    this.right = right;
    start = runner.bindings.tick();
    steps = FREE_STEPS;
    looks = 0;

    deepGoals = null;
  }

  /** Gives the steps back. This must happen only so often in one call. */
  void renew() {
    looks = 0;
  }

  /** The same for an equation that has waited, and that is the input from now on. */
  void renewFor(Equation<O> pair) {
    left = pair.left();
    right = pair.right();
    steps = FREE_STEPS;
    renew();
  }

  void step(Term<O> at) {
    looks += LOOKS_PER_STEP - 1;
    look(at);
  }

  void look(Term<O> at) {
    if (++looks > steps * LOOKS_PER_STEP && isPast(LOOKS_PER_STEP)) {
      String place = TermPrinter.<O>standard().withLimit(200).print(at);
      throw new EndlessTheory(
          String.format(Locale.ROOT, "it passed the limit of %,d steps at %s", steps, place));
    }
  }

  /** Whether three quarters of the steps are used up. */
  boolean isNear() {
    return isPast(LOOKS_PER_STEP - 1);
  }

  private boolean isPast(int looksPerStep) {
    if (looks > steps * looksPerStep && left != null && right != null) {
      Walk<O> input = new Walk<>(null, this::asAtTheStart);
      input.newInAll(Iterables.concat(runner.waiting.terms(), List.of(left, right)));
      steps += MORE_PER_NODE * input.size();
      left = null;
    }
    return looks > steps * looksPerStep;
  }

  /** What the theory has bound since the start is no input, but what an equality gives is. */
  private Term<O> asAtTheStart(Term<O> part) {
    Binding<O> binding = part instanceof Var<O> x ? runner.bindings.bindingOf(x) : null;
    Term<O> head = binding != null && binding.time < start ? runner.bindings.find(part) : part;
    return Objects.requireNonNullElse(runner.bindings.refinementOf(head), head);
  }

  /**
   * Tells a search that does not end from one on a deep term. The goal is measured while the search
   * is still shallow, so that one which grows cannot keep ahead of its own limit.
   */
  boolean isTooDeep(Term<O> goal, int depth, int allowance) {
    if (depth < FREE_DEPTH) {
      return false;
    } else if (deepGoals == null || depth == FREE_DEPTH) {
      deepGoals = deepGoals == null ? new Walk<>(null, runner.aliases::head) : deepGoals;
      deepGoals.newIn(goal);
    }
    return depth > FREE_DEPTH + allowance + MORE_PER_NODE * deepGoals.size();
  }
}

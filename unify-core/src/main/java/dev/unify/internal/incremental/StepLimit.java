package dev.unify.internal.incremental;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.Var;
import dev.unify.internal.graph.NodeMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stops a theory that does not end. The limit grows with the input, which is counted only then. */
final class StepLimit<O> {
  /** The limit was passed. */
  static final class Exceeded extends IllegalStateException {
    private static final long serialVersionUID = 1;

    Exceeded(String message) {
      super(message);
    }
  }

  private static final int LOOKS_PER_STEP = 4;
  private static final long FREE_STEPS = 1_000_000;
  private static final long STEPS_PER_NODE = 16;

  private final Bindings<O> bindings;
  private final long start;
  private @Nullable Supplier<List<Term<O>>> uncountedInput;
  private long steps = FREE_STEPS;
  private long looks;

  StepLimit(Bindings<O> bindings, Supplier<List<Term<O>>> input) {
    this.bindings = bindings;
    this.start = bindings.tick();
    this.uncountedInput = input;
  }

  void step(Term<O> at) {
    looks += LOOKS_PER_STEP - 1;
    look(at);
  }

  void look(Term<O> at) {
    if (++looks > steps * LOOKS_PER_STEP) {
      if (uncountedInput == null) {
        throw new Exceeded(
            String.format(
                Locale.ROOT,
                "the theory does not end: it passed the limit of %,d steps at %s",
                steps,
                TermPrinter.<O>standard().withLimit(200).print(at)));
      }
      steps += STEPS_PER_NODE * countNodes(uncountedInput.get());
      uncountedInput = null;
    }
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

package dev.unify.reference;

import dev.unify.Theory;
import dev.unify.theory.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;

/**
 * Which features a script uses.
 *
 * @param theory null for a plain solver
 * @param operators those beyond a, b, g and f, as in {@code id/1}
 */
record Mixture(
    Theory<String> theory, List<String> operators, List<String> constraints, boolean recursion) {
  static final Mixture PLAIN = new Mixture(null, List.of(), List.of(), false);

  static Mixture random(long seed) {
    Random random = new Random(~seed);
    List<Theory<String>> theories = new ArrayList<>();
    List<String> operators = new ArrayList<>();
    List<String> constraints = new ArrayList<>();
    BiPredicate<Theory<String>, Integer> chooses =
        (theory, odds) -> random.nextInt(odds) == 0 && theories.add(theory);
    if (chooses.test(Samples.ALIASES, 2)) {
      operators.addAll(List.of("name/0", "id/1", random.nextBoolean() ? "tagged/2" : "twice/1"));
    }
    if (chooses.test(Samples.ROWS, 2)) {
      operators.addAll(List.of("x/2", "y/2", "x/2", "y/2"));
      constraints.add("x/2");
    }
    if (chooses.test(Samples.WILDCARD, 3)) {
      operators.add("error/0");
    }
    if (chooses.test(Samples.DIF, 2)) {
      constraints.add("dif/2");
    }
    if (chooses.test(Samples.CLASSES, 2)) {
      constraints.addAll(List.of("eq/1", "eq/1", "same/2", "conv/2"));
    }
    boolean recursion = chooses.test(Samples.RECURSION, 3);
    Collections.shuffle(theories, random);
    return new Mixture(
        theories.stream().reduce(new Theory<>() {}, Theory::and),
        operators,
        constraints,
        recursion);
  }

  /** Callbacks and monomorphic lets hold a variable even in an unused argument. */
  boolean hasUnusedArguments() {
    return operators.contains("tagged/2");
  }

  /** A variable that rows bring in has another identity each time that a problem is solved. */
  boolean makesVariables() {
    return operators.contains("x/2");
  }
}

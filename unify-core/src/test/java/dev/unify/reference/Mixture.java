package dev.unify.reference;

import static dev.unify.Fixtures.SIG;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import dev.unify.Fixtures;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.theory.Classes;
import dev.unify.theory.Samples;
import dev.unify.theory.Theories;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;

/**
 * Which features a script uses. The solver gets the library's theories, and the reference reads the
 * same choice from the other parts.
 *
 * @param theory null for a plain solver
 * @param operators those beyond a, b, g and f, as in {@code id/1}
 * @param classes null unless the instances are those of a {@link Classes}
 */
record Mixture(
    Theory<String> theory,
    List<String> operators,
    List<String> constraints,
    Classes<String> classes,
    boolean openWorld,
    boolean recursion,
    boolean hasEqualities) {
  static final Mixture PLAIN = new Mixture(null, List.of(), List.of(), null, false, false, false);

  /** Each has the arguments of its subclass. In {@code c}, the first decides the second. */
  static final ImmutableMap<String, String> SUPERCLASSES = ImmutableMap.of("o", "k", "d", "c");

  private static final List<List<Term<String>>> OF_CLASSES =
      rules(
          "k(a); k(g(A)) <= k(A); k(s(A)) <= k(A); k(f(A, B)) <= k(A) & k(B); k(w(A)) <= c(A, B) & k(B);"
              + "o(a); o(g(A)) <= o(A); c(g(A), A); c(b, a); d(g(A), A); m(a, B) <= k(B); m(g(A), g(B)) <= m(A, B)");

  private static final List<List<Term<String>>> OF_INSTANCES =
      rules(
          "eq(a); eq(g(A)) <= eq(A); eq(s(A)) <= eq(A); eq(f(A, B)) <= eq(A) & eq(B);"
              + "conv(a, B) <= eq(B); conv(g(A), g(B)) <= conv(A, B); same(A, A)");

  /** Each is a head, and then its premises. */
  private static List<List<Term<String>>> rules(String text) {
    return Splitter.on(';')
        .splitToStream(text)
        .map(rule -> Splitter.onPattern("<=|&").splitToStream(rule).map(Fixtures::t).toList())
        .toList();
  }

  /** Each instance's origin is its own rule. */
  private static Classes<String> classes(boolean openWorld) {
    Classes.Builder<String> builder =
        Classes.<String>builder().dependency("c", List.of(0), List.of(1));
    for (List<Term<String>> declaration :
        rules("k(A); o(A) <= k(A); c(A, B); d(A, B) <= c(A, B); m(A, B)")) {
      builder.declare(declaration.get(0), declaration.subList(1, declaration.size()));
    }
    OF_CLASSES.forEach(
        rule -> builder.instance(rule.get(0), rule.subList(1, rule.size()), SIG.app("", rule)));
    return (openWorld ? builder.openWorld() : builder).build();
  }

  static Mixture random(long seed, boolean withClasses) {
    Random random = new Random(~seed);
    List<Theory<String>> theories = new ArrayList<>();
    List<String> operators = new ArrayList<>();
    List<String> constraints = new ArrayList<>();
    int rarer = withClasses ? 2 : 1;
    BiPredicate<Theory<String>, Integer> chooses =
        (theory, odds) -> random.nextInt(odds) == 0 && theories.add(theory);
    if (chooses.test(Samples.ALIASES, 2 * rarer)) {
      operators.addAll(List.of("name/0", "id/1", random.nextBoolean() ? "tagged/2" : "twice/1"));
    }
    if (chooses.test(Samples.ROWS, 2 * rarer)) {
      operators.addAll(List.of("x/2", "y/2", "x/2", "y/2"));
      constraints.add("x/2");
    }
    if (chooses.test(Samples.WILDCARD, 3 * rarer)) {
      operators.add("error/0");
    }
    if (chooses.test(Samples.DIF, 2 * rarer)) {
      constraints.add("dif/2");
    }
    if (chooses.test(Theories.choice("oneOf"), 2)) {
      constraints.add("oneOf/3");
    }
    boolean openWorld = withClasses && random.nextInt(4) == 0;
    Classes<String> classes = withClasses ? classes(openWorld) : null;
    if (withClasses) {
      theories.add(classes);
      operators.addAll(List.of("w/1", "g/1"));
      constraints.addAll(List.of("k/1", "k/1", "o/1", "c/2", "c/2", "d/2", "m/2"));
    } else if (chooses.test(Samples.CLASSES, 2)) {
      constraints.addAll(List.of("eq/1", "eq/1", "same/2", "conv/2"));
    }
    boolean recursion = chooses.test(Samples.RECURSION, 3 * rarer);
    Collections.shuffle(theories, random);

    return new Mixture(
        theories.stream().reduce(new Theory<>() {}, Theory::and),
        operators,
        constraints,
        classes,
        openWorld,
        recursion,
        false);
  }

  Mixture withEqualities() {
    return new Mixture(theory, operators, constraints, classes, openWorld, recursion, true);
  }

  /** Whether a script acts as a checker does, and uses no variable outside its level. */
  boolean isChecker() {
    return hasClasses() || hasEqualities;
  }

  boolean hasClasses() {
    return classes != null;
  }

  List<List<Term<String>>> instances() {
    return hasClasses() ? OF_CLASSES : OF_INSTANCES;
  }

  boolean rows() {
    return operators.contains("x/2");
  }

  boolean isGuard(String op) {
    return recursion && op.equals("f");
  }

  /** Callbacks and monomorphic lets hold a variable even in an unused argument. */
  boolean hasUnusedArguments() {
    return operators.contains("tagged/2");
  }
}

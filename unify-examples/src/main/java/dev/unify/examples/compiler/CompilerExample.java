package dev.unify.examples.compiler;

import java.util.ArrayList;
import java.util.List;

/** Shows each feature of the {@link TypeChecker} on a program that passes and one that fails. */
public final class CompilerExample {
  private static final String PROGRAMS =
      """
      let-polymorphism
      (let id (fn x x) (record n (id 1) s (id "a")))
      (fn id (record n (id 1) s (id "a")))

      annotations, with rigid variables
      (the (-> a (-> b a)) (fn x (fn y x)))
      (the (-> a a) (fn x 1))
      (fn y (the (-> a a) (fn x y)))

      field access, with callbacks
      ((fn p (get p y)) (record x 1 y "a"))
      ((fn p (get p z)) (record x 1 y "a"))
      (fn p (get p x))

      overloading, with snapshots
      (fn x (join x "a"))
      (join 1 "a")
      (fn x (join x x))""";

  private CompilerExample() {}

  /** Returns the lines of the demonstration. */
  public static List<String> run() {
    List<String> lines = new ArrayList<>();
    for (String line : PROGRAMS.lines().toList()) {
      if (line.startsWith("(")) {
        lines.add("> " + line);
        TypeChecker.check(line).lines().forEach(lines::add);
      } else {
        lines.add(line.isEmpty() ? "" : "# " + line);
      }
    }
    return lines;
  }
}

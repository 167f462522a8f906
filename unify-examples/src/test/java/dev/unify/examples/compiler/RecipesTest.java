package dev.unify.examples.compiler;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example compiler follows the manual's recipes, and so refuses what they must. */
class RecipesTest {
  /** The errors of a module with these declarations, without their places. */
  private static List<String> errors(String declarations) {
    String module =
        """
        (module Main
          (data Bool True False)
          (alias Short (T (T Int)))
          (class (Eq a) (== (-> a a Bool)))
          (class (=> (Eq a) (Ord a)))
          (class (=> (Ord a) (Num a)))
          (class (Fits a b) (fits (-> a b Bool)))
          (instance fitsBool (Fits a Bool))
          %s)"""
            .formatted(declarations);
    return CompilerExample.compile(List.of(module)).stream()
        .filter(line -> line.startsWith("  error"))
        .map(line -> line.replaceFirst(".*?: ", ""))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "(instance eq (=> (Eq a) (Eq (T a)))) (instance ord (=> (Ord a) (Ord (T a)))), true",
    "(instance ord (=> (Eq (T a)) (Ord (T a)))), true",
    "(instance eq (=> (Eq (T a)) (Eq (U (T a))))) (instance ord (=> (Ord (T a)) (Ord (U (T a))))), true",
    "(instance ord (Ord (T a))), false",
    "(instance ord (=> (Ord (T a)) (Ord (T a)))), false",
    "(instance ord (=> (Num (T a)) (Ord (T a)))), false",
    "(instance ord (=> (Ord Short) (Ord (T (T Int))))), false",
    "(instance eq (=> (Ord (T a)) (Eq (T a)))) (instance ord (Ord (T a))), false"
  })
  void aSuperclassIsNeverProvedFromTheInstanceItself(String instances, boolean isSound) {
    List<String> errors = errors(instances);
    assertThat(errors).hasSize(isSound ? 0 : 1);
    errors.forEach(error -> assertThat(error).startsWith("no instance for the superclass Eq"));
  }

  @Test
  void anAnnotatedDefinitionGainsNoConstraint() {
    assertThat(errors("(def f (-> a Bool) (fn x (fits x True)))")).isEmpty();
    assertThat(errors("(def any a any) (def f (-> a Bool) (fn x (fits x any)))")).hasSize(1);
    assertThat(errors("(def f (-> a b Bool) (fn x (fn y (fits x y))))")).hasSize(1);
    assertThat(errors("(def f (=> (Fits a b) (-> a b Bool)) (fn x (fn y (fits x y))))")).isEmpty();
    assertThat(errors("(def f (-> a Bool) (fn x (let g (fn y (fits x y)) (g (f x)))))")).isEmpty();
  }

  @Test
  void anAnnotationMayNotBeAmbiguous() {
    assertThat(errors("(def f (=> (Eq a) Bool) True)"))
        .containsExactly("ambiguous type: no use could decide its constraints");
  }
}

package dev.unify.examples.compiler;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
          (data (Same a b) (Refl : (Same a a)))
          (data (Two a b) (Two a b))
          (data (Rep a) (IsInt : (Rep Int)) (IsBool : (Rep Bool)) (IsTwo : (-> (Rep b) (Rep c) (Rep (Two b c)))))
          (data Some (Some : (-> (Rep b) b Some)) (Pack : (=> (Ord b) (-> b b Some))))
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(def cast (-> (Same a b) a b) (fn Refl (fn x x)))",
        "(def flip (-> (Same a b) (Same b a)) (fn w (case w (Refl Refl))))",
        "(def join (-> (Same a b) (Same b c) (Same a c)) (fn Refl (fn Refl Refl)))",
        "(def first (-> (Same (Two a b) (Two c d)) (Same a c)) (fn Refl Refl))",
        "(def truth (fn s (case s ((Some IsBool x) x) ((Pack x y) (== x y)))))",
        "(def deep (-> (Rep a) a Bool) (fn r (fn v (case (Two r v) ((Two (IsTwo IsBool _) (Two x _)) x)))))",
        "(def local (-> (Rep a) a a) (fn r (fn v (case r (IsBool (let id (fn x x) (id (id True))))))))",
        "(def later (-> (Rep a) Bool) (fn r (let b (case r (IsBool True)) (case b (True b)))))"
      })
  void aSoundMatchIsAccepted(String definition) {
    assertThat(errors(definition)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(def cast (-> (Same a b) a c) (fn Refl (fn x x))) | expected",
        "(def after (-> (Same a b) a b) (fn w (fn x (case (case w (Refl True)) (True x))))) | expected b, got a",
        "(def other (-> (Rep a) a Bool) (fn r (fn v (case r (IsBool v) (_ v))))) | expected Bool, got a",
        "(def out (fn (Some r x) x)) | the hidden type b would escape",
        "(def out (fn k (fn s (case s ((Some r x) (k x)))))) | the hidden type b would escape",
        "(def two (fn (Pack x _) (fn (Pack y _) (== x y)))) | expected",
        "(def bare (fn (Some r x) (== x x))) | no instance Eq b",
        "(def any (-> (Rep a) b) (fn r (let f (fn u (case r (IsBool True))) (f r)))) | expected",
        "(def loop (-> (Same a (Two a a)) Bool) (fn Refl True)) | this branch is dead",
        "(def short (fn (Two x) x)) | Two has 2 fields",
        "(def none (fn (Three x) (case x (IsInt x)))) | Three is not defined"
      })
  void anUnsoundMatchIsRefusedOnce(String definition, String start) {
    assertThat(errors(definition)).hasSize(1);
    assertThat(errors(definition).get(0)).startsWith(start);
  }
}

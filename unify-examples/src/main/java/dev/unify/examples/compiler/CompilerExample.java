package dev.unify.examples.compiler;

import static java.util.Objects.requireNonNull;

import dev.unify.Scheme;
import dev.unify.syntax.Source;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * A small language of Elm's family, in S-expressions. Each module is checked by a solver of its
 * own, on another thread, as soon as its imports are done.
 */
public final class CompilerExample {
  private static final List<String> MODULES =
      List.of(
          """
          (module Prelude
            (data Bool True False)
            (data (List a) Nil (Cons a (List a)))
            (class (Number a) (+ (-> a a a)))
            (class (Eq a) (== (-> a a Bool)))
            (class (=> (Eq a) (Ord a)) (< (-> a a Bool)))
            (instance numberInt (Number Int))
            (instance numberFloat (Number Float))
            (instance eqInt (Eq Int))
            (instance eqList (=> (Eq a) (Eq (List a))))
            (def has (fn x (fn xs (case xs
              (Nil False)
              ((Cons y ys) (case (== x y) (True True) (False (has x ys))))))))
            (def atMost (=> (Ord a) (-> a a Bool))
              (fn x (fn y (case (< x y) (True True) (False (has x (Cons y Nil))))))))""",
          """
          (module Shapes (import Prelude)
            (alias Point (record x Float y Float))
            (def origin Point (record y 0 x 0))
            (def sum (fn p (+ (get p x) (get p y))))
            (def label (-> Text r (record name Text r)) (fn s (fn p (record name s p))))
            (def size (sum (label "o" origin))))""",
          """
          (module Lists (import Prelude)
            (def one 1)
            (def nested (let wrap (fn x (Cons x Nil)) (has (wrap 2) (wrap (wrap 3))))))""",
          """
          (module Holes (import Lists)
            (def id (fn x x))
            (def not (fn b (case b (True False) (_ True))))
            (def double (fn x (+ x x)))
            (def twice (-> (-> a a) a a) (fn f (fn x (f (f x)))))
            (def any (-> a a) (twice _))
            (def grow (fn n (+ n (twice _ n))))
            (def found (fn xs (has _ (Cons one xs)))))""",
          """
          (module Mistakes (import Shapes Lists)
            (def depth (get origin z))
            (def texts (has (Cons "a" Nil) Nil))
            (def names (-> Int (List Text)) (fn n (Cons one Nil)))
            (def mixed (Cons origin (Cons "a" Nil)))
            (def same (-> a Bool) (fn x (== x x)))
            (def empty (== Nil Nil))
            (def far Point (record y "a" x 1))
            (def later (+ (get depth w) (mixed 1)))
            (def either (fn c (case c (True "x") (False 2))))
            (def both (fn x (let y (+ x 1) (let z x (Cons z (Cons "a" Nil)))))))""",
          """
          (module Eval (import Prelude)
            (data (Pair a b) (Pair a b))
            (data (Expr a)
              (Lit : (-> Int (Expr Int)))
              (Add : (-> (Expr Int) (Expr Int) (Expr Int)))
              (Same : (=> (Eq b) (-> (Expr b) (Expr b) (Expr Bool))))
              (If : (-> (Expr Bool) (Expr a) (Expr a) (Expr a)))
              (Both : (-> (Expr b) (Expr c) (Expr (Pair b c))))
              (First : (-> (Expr (Pair a c)) (Expr a))))
            (def eval (-> (Expr a) a) (fn e (case e
              ((Lit n) n)
              ((Add x y) (+ (eval x) (eval y)))
              ((Same x y) (== (eval x) (eval y)))
              ((If c x y) (case (eval c) (True (eval x)) (False (eval y))))
              ((Both x y) (Pair (eval x) (eval y)))
              ((First p) (case (eval p) ((Pair x _) x))))))
            (def three (eval (First (Both (Add (Lit 1) (Lit 2)) (Same (Lit 1) (Lit 2))))))
            (def twice (-> (Expr a) a a) (fn e (fn v (case e ((Lit _) (+ v v)) (_ v))))))""",
          """
          (module Branches (import Eval)
            (data Box (Box : (-> b Box)))
            (def open (fn box (case box ((Box x) x))))
            (def swapped (-> (Expr a) a) (fn e (case e ((Lit n) n) ((Same x y) (eval (Lit 0))))))
            (def guess (-> (Expr a) Bool) (fn e (let n (case e ((Lit n) n)) True)))
            (def unknown (fn e (case e ((Lit n) n))))
            (def truth (-> (Expr Bool) Bool) (fn e (case e ((Lit n) True) (_ False)))))""");

  private record Checked(Exports exports, List<String> lines) {}

  private CompilerExample() {}

  /** Returns the lines of the demonstration. */
  public static List<String> run() {
    return compile(MODULES);
  }

  /** Each module comes after those that it imports. */
  static List<String> compile(List<String> texts) {
    Map<String, CompletableFuture<Checked>> modules = new LinkedHashMap<>();
    for (String text : texts) {
      Node module = Node.read(text);
      CompletableFuture<Exports> imported = CompletableFuture.completedFuture(Exports.NONE);
      for (Node name :
          module.item(2).word().equals("import") ? module.item(2).from(1) : List.<Node>of()) {
        imported =
            imported.thenCombine(
                requireNonNull(modules.get(name.word())),
                (known, other) -> known.plus(other.exports()));
      }
      modules.put(
          module.item(1).word(), imported.thenApplyAsync(known -> check(module, text, known)));
    }
    return modules.values().stream()
        .flatMap(module -> module.join().lines().stream())
        .skip(1)
        .toList();
  }

  private static Checked check(Node module, String text, Exports imported) {
    Exports known = imported.plus(Declarations.of(module));
    Listing listing = new Listing(Source.of(text));
    listing.lines.addAll(("\n" + text + "\n\n").lines().toList());
    TypeChecker checker = new TypeChecker(known, listing);
    Map<String, Scheme<Op>> scope = new HashMap<>(known.values());
    for (Node item : module.from(2)) {
      if (item.word().equals("def")) {
        scope.put(item.item(1).word(), checker.define(item, scope));
      } else if (item.word().equals("instance")) {
        checker.instance(item);
      }
    }
    return new Checked(known.plus(new Exports(scope, Map.of(), Map.of(), Map.of())), listing.lines);
  }
}

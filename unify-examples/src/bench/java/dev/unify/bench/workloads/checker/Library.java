package dev.unify.bench.workloads.checker;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.bench.workloads.checker.Code.Form;
import dev.unify.match.Matching;
import dev.unify.types.AlgorithmW;
import dev.unify.types.Expr;
import dev.unify.types.ExprParser;
import dev.unify.types.Inference;
import dev.unify.types.TypeOp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Folds, sorting and a state monad, as the checker's input. */
final class Library {
  private static final String SOURCE =
      """
      let compose f g x = f (g x)
      let flip f a b = f b a
      let rec foldl f z xs = match xs with [] -> z | x :: rest -> foldl f (f z x) rest
      let rec foldr f z xs = match xs with [] -> z | x :: rest -> f x (foldr f z rest)
      let map f = foldr (fun x rest -> f x :: rest) []
      let filter p = foldr (fun x rest -> if p x then x :: rest else rest) []
      let append xs ys = foldr (fun x rest -> x :: rest) ys xs
      let reverse xs = foldl (flip (fun x rest -> x :: rest)) [] xs
      let concatMap f = compose (foldr append []) (map f)
      let rec zip xs ys = match (xs, ys) with (x :: a, y :: b) -> (x, y) :: zip a b | other -> []
      let partition p xs =
        foldr (fun x (yes, no) -> if p x then (x :: yes, no) else (yes, x :: no)) ([], []) xs
      let rec quicksort less xs = match xs with
        | [] -> []
        | pivot :: rest -> (match partition (fun x -> less x pivot) rest with
          (low, high) -> append (quicksort less low) (pivot :: quicksort less high))
      let rec merge less xs ys = match (xs, ys) with
        | ([], b) -> b
        | (a, []) -> a
        | (x :: a, y :: b) -> if less y x then y :: merge less xs b else x :: merge less a ys
      let rec mergesort less xs =
        let halves = foldl (fun (a, b) x -> (x :: b, a)) ([], []) in
        match halves xs with
        | (a, []) -> a
        | (a, b) -> merge less (mergesort less a) (mergesort less b)
      let return x s = (x, s)
      let bind m k s = match m s with (x, next) -> k x next
      let modify f s = (s, f s)
      let mapM f = foldr (fun x m -> bind (f x) (fun y -> bind m (fun ys -> return (y :: ys)))) (return [])
      let number xs =
        let label x = bind (modify (fun n -> n + 1)) (fun n -> return (n, x)) in
        mapM label xs 0
      let ranks xs = match number (mergesort (fun a b -> a < b) xs) with
        (pairs, count) -> zip (reverse pairs) (filter (fun n -> n < count) (map (fun (n, x) -> n * 2) pairs))
      """;

  private static final Expr.Program PROGRAM = (Expr.Program) ExprParser.parse(SOURCE);
  static final int DISTINCT = PROGRAM.definitions().size();

  final List<Code> definitions = new ArrayList<>();
  private int slots;

  /** The definitions repeat, each copy with names of its own. */
  Library(int count) {

    Map<String, Code> scope = new HashMap<>();
    for (int i = 0; i < count; i++) {
      definitions.add(let(PROGRAM.definitions().get(i % DISTINCT), null, scope));
    }
  }

  /** Whether algorithm W gives a definition this type too. */
  static boolean hasType(int index, Term<Op> type) {
    Term<TypeOp> expected =
        ((Inference.Typed) AlgorithmW.infer(PROGRAM)).definitions().get(index).type();
    Map<TypeOp, Op> ops =
        Map.of(
            TypeOp.NAT, Op.NAT, TypeOp.BOOL, Op.BOOL, TypeOp.LIST, Op.LIST, TypeOp.ARROW, Op.ARROW);
    return Matching.isVariant(
        type,
        expected.<Term<Op>>fold(
            variable -> Var.fresh(),
            (op, args) -> OnSolver.SIGNATURE.app(ops.getOrDefault(op, Op.PAIR), args)));
  }

  int slots() {
    return slots;
  }

  private Code let(Expr.Definition definition, @Nullable Expr body, Map<String, Code> scope) {
    Expr.Clause binding = definition.bindings().get(0);
    String name = ((Expr.Name) binding.pattern()).name();
    int slot = slots++;
    Map<String, Code> inner = new HashMap<>(scope);
    if (definition.recursive()) {
      inner.put(name, new Code(Form.MONOMORPHIC, slot, List.of()));
    }
    Code value = convert(binding.value(), inner, false);
    scope.put(name, new Code(Form.POLYMORPHIC, slot, List.of()));
    return new Code(
        definition.recursive() ? Form.LET_REC : Form.LET,
        slot,
        body == null ? List.of(value) : List.of(value, convert(body, scope, false)));
  }

  private List<Code> clause(Expr pattern, Expr value, Map<String, Code> scope) {
    Map<String, Code> inner = new HashMap<>(scope);
    return List.of(convert(pattern, inner, true), convert(value, inner, false));
  }

  private Code convert(Expr expr, Map<String, Code> scope, boolean binds) {
    BiFunction<Form, List<Expr>, Code> node =
        (form, parts) ->
            new Code(
                form, 0, List.copyOf(Lists.transform(parts, part -> convert(part, scope, binds))));
    if (expr instanceof Expr.Name e && binds) {
      scope.put(e.name(), new Code(Form.MONOMORPHIC, slots, List.of()));
      return new Code(Form.BINDER, slots++, List.of());
    } else if (expr instanceof Expr.Name e) {
      return requireNonNull(scope.get(e.name()), e.name());
    } else if (expr instanceof Expr.Lambda e) {
      return new Code(Form.LAMBDA, 0, clause(e.parameter(), e.body(), scope));
    } else if (expr instanceof Expr.Let e) {
      return let(e.definition(), e.body(), new HashMap<>(scope));
    } else if (expr instanceof Expr.Match e) {
      List<Code> parts = new ArrayList<>(List.of(convert(e.subject(), scope, false)));
      e.cases().forEach(c -> parts.addAll(clause(c.pattern(), c.value(), scope)));
      return new Code(Form.MATCH, 0, List.copyOf(parts));
    } else if (expr instanceof Expr.Apply e) {
      return node.apply(Form.APPLY, List.of(e.function(), e.argument()));
    } else if (expr instanceof Expr.If e) {
      return node.apply(Form.IF, List.of(e.condition(), e.whenTrue(), e.whenFalse()));
    } else if (expr instanceof Expr.Tuple e) {
      return node.apply(Form.PAIR, e.elements());
    } else if (expr instanceof Expr.Binary e) {
      return node.apply(
          switch (e.operator()) {
            case CONS -> Form.CONS;
            case EQUAL, LESS -> Form.COMPARISON;
            case PLUS, MINUS, TIMES -> Form.ARITHMETIC;
          },
          List.of(e.left(), e.right()));
    }
    return node.apply(
        expr instanceof Expr.Numeral ? Form.NAT : expr instanceof Expr.Bool ? Form.BOOL : Form.NIL,
        List.of());
  }
}

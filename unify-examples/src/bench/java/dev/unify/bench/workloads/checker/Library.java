package dev.unify.bench.workloads.checker;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.unify.bench.workloads.Tree;
import dev.unify.bench.workloads.checker.Code.Form;
import dev.unify.types.Expr;
import dev.unify.types.ExprParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Folds, sorting, a state monad and functions on records, as the checker's input. */
public final class Library {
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

  /** The parser knows no records, so {@code getX}, {@code xyzw} and the like stand for them. */
  private static final String RECORDS =
      """
  let origin = xyzw 0 0 true string
  let point a b = zwxy (a < b) (show a) a b
  let norm r = getX r * getX r + getY r * getY r
  let move r d = xyzw (getX r + d) (getY r + d) (getZ r) (getW r)
  let swap r = zwxy (getZ r) (getW r) (getY r) (getX r)
  let same a b = if getX a = getX b then getY a = getY b else false
  let describe r = append (getW r) (append (show (getX r, getZ r)) string)
  let nearest rs = foldl (fun a b -> if norm a < norm b then a else swap b) origin rs
  let rec member x xs = match xs with [] -> false | y :: rest -> if x = y then true else member x rest
  let report rs =
    let moved = map (fun r -> move r 1) (filter (fun r -> member (getX r) (map norm rs)) rs) in
    if same (nearest moved) (point 1 2) then concatMap describe moved else show (map norm moved)
  """;

  private static final Expr.Program PLAIN = (Expr.Program) ExprParser.parse(SOURCE);
  private static final Expr.Program WITH_THEORIES =
      (Expr.Program) ExprParser.parse(SOURCE + RECORDS);
  private static final List<String> READERS = List.of("getX", "getY", "getZ", "getW");

  final List<Code> definitions = new ArrayList<>();
  private final boolean usesTheories;
  private int slots;

  /** The definitions repeat, each copy with names of its own. */
  Library(int count, boolean usesTheories) {
    this.usesTheories = usesTheories;
    List<Expr.Definition> distinct = (usesTheories ? WITH_THEORIES : PLAIN).definitions();
    Map<String, Code> scope = new HashMap<>(Map.of("string", new Code(Form.STRING, 0, List.of())));
    for (int i = 0; i < count; i++) {
      definitions.add(let(distinct.get(i % distinct.size()), null, scope));
    }
  }

  /** Writes the input of {@link Checking} to a new file in the folder. */
  public static Path save(int count, boolean usesTheories, Path folder) throws IOException {
    Library library = new Library(count, usesTheories);
    return Tree.save(
        List.of(
            new Tree(
                "slots", library.slots, library.definitions.stream().map(Code::asTree).toList())),
        folder);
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
      Code special = special(e, scope);
      return special != null
          ? special
          : node.apply(Form.APPLY, List.of(e.function(), e.argument()));
    } else if (expr instanceof Expr.If e) {
      return node.apply(Form.IF, List.of(e.condition(), e.whenTrue(), e.whenFalse()));
    } else if (expr instanceof Expr.Tuple e) {
      return node.apply(Form.PAIR, e.elements());
    } else if (expr instanceof Expr.Binary e) {
      Code code =
          node.apply(
              switch (e.operator()) {
                case CONS -> Form.CONS;
                case EQUAL, LESS -> Form.COMPARISON;
                case PLUS, MINUS, TIMES -> Form.ARITHMETIC;
              },
              List.of(e.left(), e.right()));
      return usesTheories && code.form() != Form.CONS
          ? new Code(Form.METHOD, code.form() == Form.ARITHMETIC ? 0 : 1, code.parts())
          : code;
    }
    return node.apply(
        expr instanceof Expr.Numeral ? Form.NAT : expr instanceof Expr.Bool ? Form.BOOL : Form.NIL,
        List.of());
  }

  /** A record, a field or a call of {@code show}; null for any other application. */
  private @Nullable Code special(Expr.Apply call, Map<String, Code> scope) {
    List<Expr> arguments = new ArrayList<>();
    Expr function = call;
    for (; function instanceof Expr.Apply apply; function = apply.function()) {
      arguments.add(0, apply.argument());
    }
    String name = function instanceof Expr.Name e ? e.name() : "";
    if (name.isEmpty() || scope.containsKey(name)) {
      return null;
    }
    List<Code> parts = arguments.stream().map(part -> convert(part, scope, false)).toList();
    return name.equals("show")
        ? new Code(Form.METHOD, 2, parts)
        : READERS.contains(name)
            ? new Code(Form.FIELD, READERS.indexOf(name), parts)
            : new Code(Form.RECORD, "xyzw".indexOf(name.charAt(0)), parts);
  }
}

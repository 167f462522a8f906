package dev.unify.types.internal.syntax;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.syntax.Span;
import dev.unify.types.Expr;
import dev.unify.types.Expr.Clause;
import dev.unify.types.Expr.Definition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Expressions as plain trees, so that one loop can walk every form without recursion. */
public final class ExprTrees {
  private ExprTrees() {}

  /** In the order of inference, in which a definition's patterns come before its values. */
  public static List<Expr> children(Expr expr) {
    List<Expr> children = new ArrayList<>();
    forEachChild(expr, (child, binds) -> children.add(child));
    return children;
  }

  /** Gives each child, and whether it stands where a pattern starts. */
  static void forEachChild(Expr expr, BiConsumer<Expr, Boolean> action) {
    mapChildren(
        expr,
        (child, binds) -> {
          action.accept(child, binds);
          return child;
        });
  }

  /** Rebuilds one node, calling the function as {@link #forEachChild} does. */
  @CanIgnoreReturnValue
  static Expr mapChildren(Expr expr, BiFunction<Expr, Boolean, Expr> function) {
    UnaryOperator<Expr> map = child -> function.apply(child, false);
    Span span = expr.span();
    if (expr instanceof Expr.Lambda e) {
      return new Expr.Lambda(function.apply(e.parameter(), true), map.apply(e.body()), span);
    } else if (expr instanceof Expr.Apply e) {
      return new Expr.Apply(map.apply(e.function()), map.apply(e.argument()), span);
    } else if (expr instanceof Expr.If e) {
      return new Expr.If(
          map.apply(e.condition()), map.apply(e.whenTrue()), map.apply(e.whenFalse()), span);
    } else if (expr instanceof Expr.Let e) {
      return new Expr.Let(mapDefinition(e.definition(), function), map.apply(e.body()), span);
    } else if (expr instanceof Expr.Tuple e) {
      return new Expr.Tuple(e.elements().stream().map(map).toList(), span);
    } else if (expr instanceof Expr.ListOf e) {
      return new Expr.ListOf(e.elements().stream().map(map).toList(), span);
    } else if (expr instanceof Expr.Binary e) {
      return new Expr.Binary(e.operator(), map.apply(e.left()), map.apply(e.right()), span);
    } else if (expr instanceof Expr.Match e) {
      return new Expr.Match(
          map.apply(e.subject()),
          e.cases().stream()
              .map(c -> new Clause(function.apply(c.pattern(), true), map.apply(c.value())))
              .toList(),
          span);
    } else if (expr instanceof Expr.Ascription e) {
      return new Expr.Ascription(map.apply(e.expr()), e.type(), span);
    } else if (expr instanceof Expr.Program e) {
      return new Expr.Program(
          e.definitions().stream().map(d -> mapDefinition(d, function)).toList(), span);
    }
    return expr;
  }

  private static Definition mapDefinition(
      Definition definition, BiFunction<Expr, Boolean, Expr> function) {
    List<Expr> patterns =
        definition.bindings().stream().map(b -> function.apply(b.pattern(), true)).toList();
    List<Clause> bindings = new ArrayList<>();
    for (Clause binding : definition.bindings()) {
      bindings.add(
          new Clause(patterns.get(bindings.size()), function.apply(binding.value(), false)));
    }
    return new Definition(definition.recursive(), bindings);
  }

  public static List<Expr> preorder(Expr root) {
    if (root instanceof Expr.Name) {
      return List.of(root);
    }
    List<Expr> nodes = new ArrayList<>();
    Deque<Expr> stack = new ArrayDeque<>(List.of(root));
    while (!stack.isEmpty()) {
      Expr node = stack.pop();
      nodes.add(node);
      Lists.reverse(children(node)).forEach(stack::push);
    }
    return nodes;
  }

  public static void checkPattern(Expr pattern) {
    for (Expr part : preorder(pattern)) {
      checkArgument(
          isLeaf(part)
              || part instanceof Expr.Tuple
              || part instanceof Expr.ListOf
              || part instanceof Expr.Ascription
              || (part instanceof Expr.Binary binary && binary.operator() == Expr.Operator.CONS),
          "%s cannot stand in a pattern",
          part);
    }
  }

  public static boolean equal(Expr expr, @Nullable Object other) {
    return other instanceof Expr that && labels(expr).equals(labels(that));
  }

  public static int hash(Expr expr) {
    return labels(expr).hashCode();
  }

  /** A flat list that determines the tree. */
  private static List<Object> labels(Expr root) {
    List<Object> labels = new ArrayList<>();
    for (Expr node : preorder(root)) {
      Collections.addAll(labels, node.getClass(), node.span(), children(node).size(), data(node));
    }
    return labels;
  }

  /** What a node holds besides its span and its children. */
  private static Object data(Expr expr) {
    if (expr instanceof Expr.Binary e) {
      return e.operator();
    } else if (expr instanceof Expr.Ascription e) {
      return e.type();
    } else if (expr instanceof Expr.Let e) {
      return e.definition().recursive();
    } else if (expr instanceof Expr.Program e) {
      return e.definitions().stream()
          .map(d -> List.of(d.recursive(), d.bindings().size()))
          .toList();
    }
    return isLeaf(expr) ? expr : "";
  }

  private static boolean isLeaf(Expr expr) {
    return expr instanceof Expr.Name || expr instanceof Expr.Numeral || expr instanceof Expr.Bool;
  }
}

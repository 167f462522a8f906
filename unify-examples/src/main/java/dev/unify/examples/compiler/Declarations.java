package dev.unify.examples.compiler;

import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Scheme;
import dev.unify.Term;
import dev.unify.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads written types, and the declarations that need no inference. */
final class Declarations {
  private Declarations() {}

  /** The data types, aliases, classes and instances of a module. */
  static Exports of(Node module) {
    Map<String, Scheme<Op>> values = new HashMap<>();
    Map<String, Exports.Alias> aliases = new HashMap<>();
    Map<String, Scheme<Op>> classes = new HashMap<>();
    Map<String, Scheme<Op>> instances = new HashMap<>();
    for (Node item : module.from(2)) {
      switch (item.word()) {
        case "data" ->
            item.from(2)
                .forEach(
                    constructor ->
                        values.put(
                            constructor.word(), constructor(constructor, type(item.item(1)))));
        case "alias" ->
            aliases.put(
                item.item(1).word(),
                new Exports.Alias(List.copyOf(type(item.item(1)).variables()), type(item.item(2))));
        case "class" -> {
          Scheme<Op> declared = scheme(item.item(1));
          classes.put(((App<Op>) declared.body()).op().name(), declared);
          for (Node method : item.from(2)) {
            Term<Op> type = type(method.item(1));
            values.put(method.word(), Scheme.of(type.variables(), List.of(declared.body()), type));
          }
        }
        case "instance" -> instances.put(item.item(1).word(), scheme(item.item(2)));
        default -> {}
      }
    }
    return new Exports(values, aliases, classes, instances);
  }

  /** Reads {@code (Name field ..)}, or {@code (Name : type)} for one that says its own result. */
  private static Scheme<Op> constructor(Node constructor, Term<Op> result) {
    if (constructor.items().size() == 3 && constructor.item(1).word().equals(":")) {
      return scheme(constructor.item(2));
    }
    Term<Op> type = functionOf(types(constructor.from(1)), result);
    return Scheme.of(type.variables(), type);
  }

  static Term<Op> functionOf(List<Term<Op>> parameters, Term<Op> result) {
    for (Term<Op> parameter : Lists.reverse(parameters)) {
      result = Op.function(parameter, result);
    }
    return result;
  }

  /** Reads {@code type} or {@code (=> constraint .. type)}. */
  static Scheme<Op> scheme(Node node) {
    List<Term<Op>> parts = types(node.word().equals("=>") ? node.from(1) : List.of(node));
    return Scheme.of(
        Op.named("", parts).variables(),
        parts.subList(0, parts.size() - 1),
        parts.get(parts.size() - 1));
  }

  private static List<Term<Op>> types(List<Node> nodes) {
    return nodes.stream().map(Declarations::type).toList();
  }

  private static Term<Op> type(Node node) {
    if (node.items().isEmpty() && Character.isLowerCase(node.word().charAt(0))) {
      return Var.named(node.word());
    } else if (node.word().equals("record")) {
      return row(node.from(1), Declarations::type);
    }
    List<Term<Op>> args = types(node.from(1));
    return node.word().equals("->")
        ? functionOf(args.subList(0, args.size() - 1), args.get(args.size() - 1))
        : Op.named(node.word(), args);
  }

  /** Reads {@code label item ..}, and one more item for the other fields if there are any. */
  static Term<Op> row(List<Node> items, Function<Node, Term<Op>> typeOf) {
    if (items.size() < 2) {
      return items.isEmpty() ? Op.NO_FIELDS : typeOf.apply(items.get(0));
    }
    return Op.field(
        items.get(0).word(),
        typeOf.apply(items.get(1)),
        row(items.subList(2, items.size()), typeOf));
  }
}

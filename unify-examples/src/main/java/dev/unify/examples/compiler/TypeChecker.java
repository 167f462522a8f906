package dev.unify.examples.compiler;

import com.google.common.collect.Lists;
import dev.unify.Failure;
import dev.unify.Outcome;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Waiting;
import dev.unify.adapt.Bridge;
import dev.unify.examples.compiler.TypeAdapter.Head;
import dev.unify.syntax.Source;
import dev.unify.syntax.Source.Label;
import dev.unify.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Checks one program. It recurses on the program's syntax, as most compilers do, and leaves every
 * walk over a type to the library.
 */
final class TypeChecker {
  private static final List<Type> OVERLOADS_OF_JOIN =
      Stream.of(Type.INT, Type.TEXT).<Type>map(t -> new Type.Fun(t, new Type.Fun(t, t))).toList();

  private final Solver<Head> solver = new Solver<>();
  private final Bridge<Type, Head> bridge = Bridge.of(new TypeAdapter());
  private final List<String> errors = new ArrayList<>();
  private final Source source;

  private TypeChecker(Source source) {
    this.source = source;
  }

  /** Returns the type of the program, or else its errors. */
  static String check(String program) {
    TypeChecker checker = new TypeChecker(Source.of(program));
    Type type = checker.infer(Node.read(program), Map.of());
    // After an error, a lookup may be waiting only because its equation was undone.
    if (checker.errors.isEmpty()) {
      for (Waiting<Head> waiting : checker.solver.waiting()) {
        checker.report(
            "the type of this record is never known",
            List.of(waiting.origin(Span.class).orElseThrow()));
      }
    }
    return checker.errors.isEmpty()
        ? TypeAdapter.PRINTER.print(checker.solver.resolve(checker.bridge.toTerm(type)))
        : String.join("\n", checker.errors);
  }

  private Type infer(Node node, Map<String, Scheme<Head>> scope) {
    if (node.items().isEmpty()) {
      return word(node, scope);
    }
    return switch (node.word()) {
      case "fn" -> {
        Type parameter = fresh();
        Scheme<Head> scheme = Scheme.monomorphic(bridge.toTerm(parameter));
        yield new Type.Fun(parameter, infer(node.item(2), with(scope, node.item(1), scheme)));
      }
      case "let" -> {
        Type value = solver.inLevel(() -> infer(node.item(2), scope));
        Scheme<Head> scheme = solver.generalize(bridge.toTerm(value));
        yield infer(node.item(3), with(scope, node.item(1), scheme));
      }
      case "the" -> annotated(node.item(1), node.item(2), scope);
      case "record" -> record(node, scope);
      case "get" -> field(infer(node.item(1), scope), node.item(2));
      case "join" -> overloaded(node, infer(node.item(1), scope), infer(node.item(2), scope));
      default -> {
        Type function = infer(node.item(0), scope);
        Type result = fresh();
        require(equate(function, new Type.Fun(infer(node.item(1), scope), result), node));
        yield result;
      }
    };
  }

  private Type word(Node node, Map<String, Scheme<Head>> scope) {
    Scheme<Head> scheme = scope.get(node.word());
    if (scheme != null) {
      return bridge.toTree(solver.instantiate(scheme));
    } else if (node.word().matches("[0-9]+|\".*\"")) {
      return node.word().startsWith("\"") ? Type.TEXT : Type.INT;
    }
    report(node.word() + " is not defined", List.of(node.span()));
    return fresh();
  }

  /** The value must work for every choice of the annotation's variables, so they are rigid. */
  private Type annotated(Node annotation, Node value, Map<String, Scheme<Head>> scope) {
    solver.inLevel(
        () -> {
          Type declared =
              type(annotation, new HashMap<>(), name -> bridge.toTree(solver.rigid(name)));
          require(equate(declared, infer(value, scope), value));
          return declared;
        });
    return type(annotation, new HashMap<>(), name -> fresh());
  }

  private Type type(Node node, Map<String, Type> variables, Function<String, Type> newVariable) {
    if (!node.items().isEmpty()) {
      return new Type.Fun(
          type(node.item(1), variables, newVariable), type(node.item(2), variables, newVariable));
    }
    return Character.isUpperCase(node.word().charAt(0))
        ? new Type.Named(node.word())
        : variables.computeIfAbsent(node.word(), newVariable);
  }

  private Type record(Node node, Map<String, Scheme<Head>> scope) {
    Map<String, Type> fields = new TreeMap<>();
    for (int i = 1; i < node.items().size(); i += 2) {
      fields.put(node.item(i).word(), infer(node.item(i + 1), scope));
    }
    return new Type.Struct(List.copyOf(fields.keySet()), List.copyOf(fields.values()));
  }

  /** The record's type may be known only later, so the lookup waits for it. */
  private Type field(Type record, Node label) {
    Type result = fresh();
    require(
        solver.whenKnown(
            bridge.toTerm(record),
            List.of(bridge.toTerm(result)),
            label.span(),
            head ->
                bridge.toTree(head) instanceof Type.Struct struct
                        && struct.labels().contains(label.word())
                    ? equate(
                        result, struct.fields().get(struct.labels().indexOf(label.word())), label)
                    : solver.reject(
                        TypeAdapter.PRINTER.print(solver.resolve(head))
                            + " has no field "
                            + label.word())));
    return result;
  }

  /** Tries each overload and undoes it, to tell one that fits from several. */
  private Type overloaded(Node call, Type left, Type right) {
    Type result = fresh();
    Type use = new Type.Fun(left, new Type.Fun(right, result));
    List<Type> fitting = new ArrayList<>();
    for (Type overload : OVERLOADS_OF_JOIN) {
      Solver.Snapshot before = solver.snapshot();
      if (equate(overload, use, call).succeeded()) {
        fitting.add(overload);
      }
      solver.rollback(before);
    }
    if (fitting.size() == 1) {
      require(equate(fitting.get(0), use, call));
    } else {
      report(fitting.size() + " overloads of join fit here", List.of(call.span()));
    }
    return result;
  }

  private Type fresh() {
    return bridge.toTree(solver.fresh());
  }

  private Outcome<Head> equate(Type expected, Type found, Node at) {
    return solver.unify(bridge.equation(expected, found).withOrigin(at.span()));
  }

  private void require(Outcome<Head> outcome) {
    if (!outcome.succeeded()) {
      Failure<Head> failure = outcome.failure();
      report(
          failure.message(TypeAdapter.PRINTER),
          Lists.transform(
              Lists.reverse(failure.conflict()), e -> e.origin(Span.class).orElseThrow()));
    }
  }

  private void report(String message, List<Span> places) {
    int start = places.get(0).start();
    errors.add(source.line(start) + ":" + source.column(start) + ": " + message);
    errors.add(source.excerpt(Lists.transform(places, place -> new Label(place, ""))));
  }

  private static Map<String, Scheme<Head>> with(
      Map<String, Scheme<Head>> scope, Node name, Scheme<Head> scheme) {
    Map<String, Scheme<Head>> inner = new HashMap<>(scope);
    inner.put(name.word(), scheme);
    return inner;
  }
}

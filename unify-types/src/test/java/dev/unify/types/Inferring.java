package dev.unify.types;

import static java.util.stream.Collectors.joining;

import dev.unify.syntax.Span;
import java.util.List;

/** Short ways to run inference in tests. */
final class Inferring {
  private Inferring() {}

  static Inference infer(String program) {
    return AlgorithmW.infer(ExprParser.parse(program));
  }

  static Inference.Typed typed(String program) {
    return (Inference.Typed) infer(program);
  }

  static String typeOf(String program) {
    return typeOf(program, Environment.standard());
  }

  /** The type, or the kinds of the errors. */
  static String typeOf(String program, Environment environment) {
    Inference inference = AlgorithmW.infer(ExprParser.parse(program), environment);
    return inference instanceof Inference.Typed typed
        ? Types.format(typed.type())
        : ((Inference.IllTyped) inference)
            .errors().stream().map(e -> e.kind().name()).collect(joining(" "));
  }

  static List<TypeError> errors(String program) {
    return ((Inference.IllTyped)
            AlgorithmW.infer(ExprParser.parse(program), Environment.standard().closed()))
        .errors();
  }

  static String at(String program, Span span) {
    return program.substring(span.start(), span.end());
  }
}

package consumer;

import dev.unify.Equation;
import dev.unify.Signature;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.Unifier;
import dev.unify.Var;
import dev.unify.syntax.Source;
import dev.unify.syntax.TermParser;
import dev.unify.theory.Classes;
import dev.unify.types.AlgorithmW;
import dev.unify.types.Environment;
import dev.unify.types.ExprParser;
import dev.unify.types.Inference;
import dev.unify.types.Types;
import java.util.List;
import java.util.Map;

/** Prints answers and errors from both libraries. */
public final class Main {
  private enum Ty {
    NAT,
    BOOL,
    ARROW
  }

  private Main() {}

  public static void main(String[] args) {
    answers().forEach(System.out::println);
  }

  static List<String> answers() {
    return List.of(
        unified(),
        inferred(),
        typeError("1 + true"),
        typeError("fun count -> coumt"),
        missingInstance(),
        recursiveType());
  }

  private static String unified() {
    Signature<Ty> sig = Signature.of(op -> op == Ty.ARROW ? 2 : 0);
    Var<Ty> a = Var.named("a");
    Var<Ty> b = Var.named("b");
    List<Equation<Ty>> equations =
        List.of(
            Equation.of(a, sig.app(Ty.ARROW, b, sig.app(Ty.NAT))),
            Equation.of(sig.app(Ty.BOOL), b));
    return Unifier.unify(equations).orElseThrow().apply(a).toString();
  }

  private static String inferred() {
    Inference.Typed twice =
        (Inference.Typed) AlgorithmW.infer(ExprParser.parse("fun f x -> f (f x)"));
    return Types.format(twice.judgment().type());
  }

  private static String typeError(String text) {
    Inference inference = AlgorithmW.infer(ExprParser.parse(text), Environment.standard().closed());
    return ((Inference.IllTyped) inference).errors().get(0).explain(Source.of(text));
  }

  private static String missingInstance() {
    Classes<String> classes =
        Classes.<String>builder()
            .declare(TermParser.term("eq(A)"), List.of())
            .instance(TermParser.term("eq(list(A))"), List.of(TermParser.term("eq(A)")), "eqList")
            .build();
    return new Solver<>(classes)
        .require(TermParser.term("eq(list(a -> b))"), "==")
        .failure()
        .message(TermParser.infixPrinter());
  }

  private static String recursiveType() {
    Var<String> self = Var.named("S");
    Map<Var<String>, Term<String>> cycles = Map.of(self, TermParser.term("stream(S)"));
    return TermPrinter.<String>standard().withCycles(cycles).print(self);
  }
}

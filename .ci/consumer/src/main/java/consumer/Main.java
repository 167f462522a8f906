package consumer;

import dev.unify.Equation;
import dev.unify.Signature;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import dev.unify.types.AlgorithmW;
import dev.unify.types.ExprParser;
import dev.unify.types.Inference;
import dev.unify.types.Types;
import java.util.List;

/** Prints one answer from each library. */
public final class Main {
  private enum Ty {
    NAT,
    BOOL,
    ARROW
  }

  private Main() {}

  public static void main(String[] args) {
    Signature<Ty> sig = Signature.of(op -> op == Ty.ARROW ? 2 : 0);
    Var<Ty> a = Var.named("a");
    Var<Ty> b = Var.named("b");
    List<Equation<Ty>> equations =
        List.of(
            Equation.of(a, sig.app(Ty.ARROW, b, sig.app(Ty.NAT))),
            Equation.of(sig.app(Ty.BOOL), b));
    Term<Ty> solved = Unifier.unify(equations).orElseThrow().apply(a);
    Inference twice = AlgorithmW.infer(ExprParser.parse("fun f x -> f (f x)"));
    System.out.println(solved + "; " + Types.format(((Inference.Typed) twice).type()));
  }
}

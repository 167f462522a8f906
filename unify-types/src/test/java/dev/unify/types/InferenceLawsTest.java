package dev.unify.types;

import static com.google.common.truth.Truth.assertThat;

import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.Var;
import dev.unify.match.Matching;
import dev.unify.types.internal.syntax.ExprWriter;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class InferenceLawsTest {
  private static void coverBothVerdicts(Inference inference) {
    Statistics.collect(inference instanceof Inference.Typed);
    Statistics.coverage(
        shares -> {
          shares.check(true).percentage(share -> share > 25);
          shares.check(false).percentage(share -> share > 25);
        });
  }

  @Property(seed = "1")
  void agreesWithTheTextbookOnTheWholeJudgment(@ForAll Random random) {
    // Renaming one binder leaves its uses free.
    Expr expr = ExprParser.parse(new Programs(random, true, 0.05).any().replace("λv1.", "λw."));
    Inference inference = AlgorithmW.infer(expr);
    coverBothVerdicts(inference);
    TermPrinter<TypeOp> printer = Types.ascii().withVariableNames(Types::variableName);
    assertThat(
            Derivation.of(expr).conclusion().map(judgment -> judgment.format(printer)).orElse(null))
        .isEqualTo(
            inference instanceof Inference.Typed typed ? typed.judgment().format(printer) : null);
  }

  @Property(seed = "2")
  void agreesWithPlainDamasMilner(@ForAll Random random) {
    Expr expr = ExprParser.parse(new Programs(random, false, 0.04).any());
    Inference inference = AlgorithmW.infer(expr);
    coverBothVerdicts(inference);
    assertThat(PlainDamasMilner.typeOf(expr).map(Types::format).orElse(null))
        .isEqualTo(inference instanceof Inference.Typed typed ? Types.format(typed.type()) : null);
  }

  @Property(seed = "3", tries = 500)
  void theTypingRulesAcceptEachAnnotatedTerm(@ForAll Random random) {
    new JudgmentChecker(Inferring.typed(new Programs(random, false, 0).any())).check();
  }

  @Property(seed = "4")
  void aTermBuiltAtATypeInfersOneAtLeastAsGeneral(@ForAll Random random) {
    Programs programs = new Programs(random, false, 0);
    Term<TypeOp> type = programs.type(3, List.of(Var.named("p"), Var.named("q")));
    assertThat(Matching.match(Inferring.typed(programs.at(type)).type(), type)).isPresent();
  }

  @Property(seed = "5", tries = 300)
  void theAnnotatedTermReadsBackWithTheSameType(@ForAll Random random) {
    Inference.Typed typed = Inferring.typed(new Programs(random, false, 0).any());
    String text =
        new ExprWriter()
            .expr(typed.annotated())
            .finish(Types.unicode().withVariableNames(Types::variableName));
    assertThat(Inferring.typeOf(text)).isEqualTo(Types.format(typed.type()));
  }
}

package dev.unify.cli;

import dev.unify.Term;
import dev.unify.cli.output.Bindings;
import dev.unify.cli.terms.PairAnswer;
import dev.unify.cli.terms.TermStyle;
import dev.unify.match.Generalization;
import dev.unify.match.Matching;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    description =
        "Find the most specific term that has both terms as instances: 'f(a, a)' 'f(b, b)'.")
final class GeneralizeCommand extends PairTask {
  @Override
  PairAnswer answer(Term<String> left, Term<String> right, TermStyle style) {
    Generalization<String> common = Matching.generalize(left, right);
    return new PairAnswer.Common(
        Bindings.of(
            style.printer(),
            List.of(common.term()),
            List.of(common.left().asMap(), common.right().asMap())));
  }
}

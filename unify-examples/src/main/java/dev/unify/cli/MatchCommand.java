package dev.unify.cli;

import dev.unify.Result;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.cli.output.Bindings;
import dev.unify.cli.terms.PairAnswer;
import dev.unify.cli.terms.TermStyle;
import dev.unify.match.Matching;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;

@Command(
    description =
        "Turn a pattern into a subject, whose own variables are held constant: 'g(X)' 'g(f(X))'.")
final class MatchCommand extends PairTask {
  @Override
  PairAnswer answer(Term<String> pattern, Term<String> subject, TermStyle style) {
    Optional<Substitution<String>> found = Matching.match(pattern, subject);
    if (found.isPresent()) {
      return new PairAnswer.Match(
          Bindings.of(style.printer(), List.of(), List.of(Bindings.ofNamed(found.get()))));
    }
    // A clash is the one kind of mismatch that a misread variable makes.
    return new PairAnswer.NoMatch(
        Unifier.unify(Matching.renameApart(pattern), subject)
                instanceof Result.NoSolution<String> none
            ? style.hint(List.of(none.failure().left()))
            : Optional.empty());
  }
}

package dev.unify.cli;

import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.cli.output.Bindings;
import dev.unify.cli.output.Format;
import dev.unify.cli.output.Json;
import dev.unify.cli.output.Terminal;
import dev.unify.match.Matching;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;

@Command(
    name = "match",
    description =
        "Turn a pattern into a subject, whose own variables are held constant: 'g(X)' 'g(f(X))'.")
final class MatchCommand extends PairTask {
  @Override
  int run(
      Term<String> pattern, Term<String> subject, TermPrinter<String> printer, Terminal terminal) {
    Optional<Bindings> found =
        Matching.match(pattern, subject)
            .map(match -> Bindings.of(printer, List.of(), List.of(Bindings.ofNamed(match))));
    if (format == Format.JSON) {
      Json.print(
          found.map(Bindings::solvedJson).orElseGet(() -> Json.status("no-solution")), terminal);
    } else if (found.isPresent()) {
      found.get().print(terminal.out(), 0);
    } else {
      terminal
          .out()
          .println(
              terminal.alarming("no match") + ": the subject is not an instance of the pattern");
    }
    return found.isPresent() ? ANSWERED : NO_ANSWER;
  }
}

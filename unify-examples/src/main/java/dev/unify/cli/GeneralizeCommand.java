package dev.unify.cli;

import com.google.gson.JsonObject;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.cli.output.Bindings;
import dev.unify.cli.output.Format;
import dev.unify.cli.output.Json;
import dev.unify.cli.output.Terminal;
import dev.unify.match.Generalization;
import dev.unify.match.Matching;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "generalize",
    description =
        "Find the most specific term that has both terms as instances: 'f(a, a)' 'f(b, b)'.")
final class GeneralizeCommand extends PairTask {
  @Override
  int run(Term<String> left, Term<String> right, TermPrinter<String> printer, Terminal terminal) {
    Generalization<String> common = Matching.generalize(left, right);
    Bindings text =
        Bindings.of(
            printer,
            List.of(common.term()),
            List.of(common.left().asMap(), common.right().asMap()));
    if (format == Format.JSON) {
      JsonObject json = Json.status("solved");
      json.addProperty("term", text.terms().get(0));
      json.add("left", Json.of(text.maps().get(0)));
      json.add("right", Json.of(text.maps().get(1)));
      json.add("shared", Json.of(text.shared()));
      Json.print(json, terminal);
    } else {
      terminal.out().println(text.terms().get(0));
      terminal.out().println("left:  " + Bindings.braced(text.maps().get(0)));
      terminal.out().println("right: " + Bindings.braced(text.maps().get(1)));
      text.printShared(terminal.out());
    }
    return ANSWERED;
  }
}

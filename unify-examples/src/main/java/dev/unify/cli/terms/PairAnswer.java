package dev.unify.cli.terms;

import com.google.gson.JsonObject;
import dev.unify.cli.output.Bindings;
import dev.unify.cli.output.Json;
import dev.unify.cli.output.Report;
import dev.unify.cli.output.Terminal;
import java.util.List;
import java.util.Optional;

/** What {@code match} or {@code generalize} found, in each format. */
public sealed interface PairAnswer extends Report {

  /** The substitution that turns the pattern into the subject. */
  record Match(Bindings text) implements PairAnswer {
    @Override
    public void print(Terminal terminal) {
      text.print(terminal.out(), 0);
    }

    @Override
    public JsonObject toJson() {
      return text.solvedJson();
    }
  }

  /** There is no such substitution. */
  record NoMatch(Optional<String> hint) implements PairAnswer {
    @Override
    public void print(Terminal terminal) {
      terminal
          .out()
          .println(
              terminal.alarming("no match") + ": the subject is not an instance of the pattern");
      hint.ifPresent(text -> terminal.out().println("hint: " + text));
    }

    @Override
    public JsonObject toJson() {
      JsonObject json = Json.status("no-solution");
      hint.ifPresent(text -> json.add("hints", Json.of(List.of(text))));
      return json;
    }
  }

  /** The common term, and the substitutions that lead back to the left and the right. */
  record Common(Bindings text) implements PairAnswer {
    @Override
    public void print(Terminal terminal) {
      terminal.out().println(text.terms().get(0));
      terminal.out().println("left:  " + Bindings.braced(text.maps().get(0)));
      terminal.out().println("right: " + Bindings.braced(text.maps().get(1)));
      text.printShared(terminal.out());
    }

    @Override
    public JsonObject toJson() {
      JsonObject json = Json.status("solved");
      json.addProperty("term", text.terms().get(0));
      json.add("left", Json.of(text.maps().get(0)));
      json.add("right", Json.of(text.maps().get(1)));
      json.add("shared", Json.of(text.shared()));
      return json;
    }
  }
}

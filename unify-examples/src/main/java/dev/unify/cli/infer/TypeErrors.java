package dev.unify.cli.infer;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.gson.JsonObject;
import dev.unify.cli.output.Json;
import dev.unify.cli.output.Report;
import dev.unify.cli.output.Terminal;
import dev.unify.syntax.Source;
import dev.unify.types.TypeError;
import java.util.List;

/**
 * The errors of a program. Explaining one takes time, so only the first are shown.
 *
 * @param origin what a position starts with
 */
public record TypeErrors(List<TypeError> errors, Source source, String origin) implements Report {
  private static final int MOST_SHOWN = 100;
  private static final int MOST_PLACES = 100_000;

  @Override
  public void print(Terminal terminal) {
    List<TypeError> shown = shown();
    terminal
        .out()
        .println(
            shown.stream()
                .map(error -> terminal.alarming("error") + ": " + origin + error.explain(source))
                .collect(joining("\n\n")));
    if (errors.size() > shown.size()) {
      terminal.out().println("\n... and " + (errors.size() - shown.size()) + " more errors");
    }
  }

  @Override
  public JsonObject toJson() {
    JsonObject json = Json.status("ill-typed");
    json.addProperty("errorCount", errors.size());
    json.add("errors", Json.array(shown(), this::toJson));
    return json;
  }

  private JsonObject toJson(TypeError error) {
    JsonObject json = Json.place(source, error.span(), error.message());
    json.addProperty("kind", Ascii.toLowerCase(error.kind().name()).replace('_', '-'));
    if (error.expected().isPresent()) {
      List<String> types =
          TypeTexts.together(List.of(error.expected().get(), error.found().orElseThrow()));
      json.addProperty("expected", types.get(0));
      json.addProperty("found", types.get(1));
    }
    json.add(
        "related",
        Json.array(error.related(), label -> Json.place(source, label.span(), label.text())));
    json.add("hints", Json.of(error.hints()));
    return json;
  }

  private List<TypeError> shown() {
    int count = 0;
    for (int places = 0;
        count < Math.min(errors.size(), MOST_SHOWN) && places < MOST_PLACES;
        count++) {
      places += errors.get(count).related().size();
    }
    return errors.subList(0, count);
  }
}

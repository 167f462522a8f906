package dev.unify.cli.input;

import com.google.gson.JsonObject;
import dev.unify.cli.output.Json;
import dev.unify.cli.output.Terminal;
import dev.unify.syntax.Source;
import dev.unify.syntax.Source.Label;
import dev.unify.syntax.SyntaxException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The places where the input may not have been read as it was meant. */
public final class Warnings {
  private static final int MOST_SHOWN = 100;

  private final Source source;
  private final String origin;
  private final List<Label> labels = new ArrayList<>();

  /**
   * @param origin what a position starts with
   */
  public Warnings(Source source, String origin) {
    this.source = source;
    this.origin = origin;
  }

  public void add(Label warning) {
    labels.add(warning);
  }

  public void print(Terminal terminal) {
    for (Label warning : shown()) {
      String placed = new SyntaxException(source, warning.span(), warning.text()).getMessage();
      terminal.err().println("warning: " + origin + placed);
    }
    if (labels.size() > MOST_SHOWN) {
      terminal.err().println("... and " + (labels.size() - MOST_SHOWN) + " more warnings");
    }
    terminal.err().flush();
  }

  public void addTo(JsonObject json) {
    if (!labels.isEmpty()) {
      json.add(
          "warnings",
          Json.array(shown(), warning -> Json.place(source, warning.span(), warning.text())));
    }
  }

  private List<Label> shown() {
    return labels.stream()
        .sorted(Comparator.comparingInt(warning -> warning.span().start()))
        .limit(MOST_SHOWN)
        .toList();
  }
}

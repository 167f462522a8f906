package dev.unify.cli.terms;

import com.google.gson.JsonObject;
import dev.unify.cli.output.Terminal;

/** What {@code solve} found, in each format. */
public sealed interface Answer permits Solution, Conflict {
  void print(Terminal terminal);

  JsonObject toJson();

  /** The paragraph that follows the steps. */
  String toLatex();

  String toDot();
}

package dev.unify.cli;

import com.google.gson.JsonObject;

/** What {@code solve} found, in each format. */
sealed interface Answer permits Solution, Conflict {
  void print(Terminal terminal);

  JsonObject toJson();

  /** The paragraph that follows the steps. */
  String toLatex();

  String toDot();
}

package dev.unify.cli.output;

import com.google.gson.JsonObject;

/** An answer, or the steps that lead to it, in each format. */
public interface Report {
  void print(Terminal terminal);

  JsonObject toJson();

  /** Its part of a document's body. */
  default String toLatex() {
    return "";
  }
}

package dev.unify.cli.infer;

import com.google.gson.JsonObject;
import dev.unify.cli.output.Terminal;

/** What {@code infer} found, in each format. */
public sealed interface Typings permits WellTyped, TypeErrors {
  void print(Terminal terminal);

  JsonObject toJson();
}

package dev.unify.cli;

import com.google.gson.JsonObject;

/** What {@code infer} found, in each format. */
sealed interface Typings permits WellTyped, TypeErrors {
  void print(Terminal terminal);

  JsonObject toJson();
}

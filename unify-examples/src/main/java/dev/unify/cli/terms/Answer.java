package dev.unify.cli.terms;

import dev.unify.cli.output.Report;

/** What {@code solve} found, which can also be drawn. */
public sealed interface Answer extends Report permits Solution, Conflict {
  String toDot();
}

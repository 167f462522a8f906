package dev.unify.cli;

import com.google.common.base.Ascii;

/** The values of {@code --format}. */
enum Format {
  TEXT,
  JSON,
  LATEX,
  DOT;

  @Override
  public String toString() {
    return Ascii.toLowerCase(name());
  }
}

package dev.unify.cli.output;

import com.google.common.base.Ascii;

/** The values of {@code --format}. */
public enum Format {
  TEXT,
  JSON,
  LATEX,
  DOT;

  @Override
  public String toString() {
    return Ascii.toLowerCase(name());
  }
}

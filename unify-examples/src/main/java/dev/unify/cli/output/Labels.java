package dev.unify.cli.output;

/** Users' text in a place of limited size. */
public final class Labels {
  private Labels() {}

  /** Cuts a text that is too long between two characters, never inside a surrogate pair. */
  public static String cut(String text, int longest) {
    if (text.length() <= longest) {
      return text;
    }
    int end = longest - "...".length();
    return text.substring(0, Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end)
        + "...";
  }
}

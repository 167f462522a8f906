package dev.unify.internal.text;

import java.text.Normalizer;

/** The classes of characters, and the cutting of a text that is too long. */
public final class Characters {
  private Characters() {}

  /** Includes what editors and PDFs leave behind: no-break and zero-width spaces, and a BOM. */
  public static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
  }

  public static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  public static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }

  public static boolean isDigit(int c) {
    return '0' <= c && c <= '9';
  }

  public static boolean startsVariable(int c) {
    return c == '_'
        || (Character.isLetter(c) && (Character.isUpperCase(c) || Character.isTitleCase(c)));
  }

  public static boolean startsAtom(int c) {
    return Character.isLetter(c) && !startsVariable(c);
  }

  public static boolean continuesName(int c) {
    return Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
  }

  public static boolean isSymbol(int c) {
    return "+-*/\\^<>=~:?@#&$!→⇒×".indexOf(c) >= 0;
  }

  /** Whether the word or symbol that starts with the first character goes on with the other. */
  public static boolean continuesToken(int first, int c) {
    return isSymbol(first) ? isSymbol(c) : continuesName(first) && continuesName(c);
  }

  /** Most names are ASCII, and the normalizer takes long to load. */
  public static String normalized(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > '~') {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }

  /**
   * Keeps this many characters of a longer text, and adds {@code ...}. It splits no surrogate pair.
   */
  public static String cut(String text, int kept) {
    if (text.length() <= kept) {
      return text;
    }
    return text.substring(0, Character.isHighSurrogate(text.charAt(kept - 1)) ? kept - 1 : kept)
        + "...";
  }
}

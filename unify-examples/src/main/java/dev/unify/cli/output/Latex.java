package dev.unify.cli.output;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.Map;

/** A LaTeX document that needs only the base packages, and the escaping of users' text for it. */
public final class Latex {
  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage[margin=2cm]{geometry}
      \\usepackage{amsmath,amssymb,graphicx}
      \\pagestyle{empty}
      \\newsavebox{\\inferencebox}
      % A character that pdfLaTeX has no glyph for.
      \\newcommand{\\codepoint}[1]{{\\scriptsize[U+#1]}}
      \\newcommand{\\step}[2]{\\par\\hangindent=8em\\makebox[8em][l]{#1}#2\\par\\smallskip}
      % Premises, conclusion and name, shrunk if they are wider than the page.
      \\newcommand{\\inference}[3]{\\par\\bigskip
        \\sbox{\\inferencebox}{$\\dfrac{\\mbox{\\strut#1}}{\\mbox{\\strut#2}}$ \\textsc{#3}}%
        \\ifdim\\wd\\inferencebox>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox{\\inferencebox}}%
        \\else\\usebox{\\inferencebox}\\fi\\par\\nopagebreak\\smallskip}
      \\begin{document}
      \\raggedright\\frenchspacing
      """;

  private static final Map<String, String> SYMBOLS =
      Splitter.on(' ')
          .withKeyValueSeparator(':')
          .split(
              "→:to ⇒:Rightarrow ×:times ≐:doteq ▷:rhd ∅:emptyset α:alpha β:beta γ:gamma δ:delta"
                  + " ε:epsilon θ:theta λ:lambda μ:mu µ:mu π:pi ρ:rho σ:sigma τ:tau φ:phi ψ:psi ω:omega");

  private static final CharMatcher PLAIN =
      CharMatcher.inRange('a', 'z')
          .or(CharMatcher.inRange('A', 'Z'))
          .or(CharMatcher.inRange('0', '9'))
          .or(CharMatcher.anyOf(" ()[],.:;=+*/"))
          .or(CharMatcher.inRange('À', 'ÿ').and(CharMatcher.noneOf("ÐÞðþ÷")));

  // In characters of the text.
  private static final int LINE = 72;
  private static final int WIDEST_BOX = 500;
  private static final int CODE_POINT_WIDTH = 9;

  // In characters of LaTeX, and so in what TeX needs of its memory.
  private static final int LONGEST_PARAGRAPH = 400_000;
  private static final int ACCENT_SIZE = 24;

  private Latex() {}

  public static String document(String body) {
    return PREAMBLE + body + "\\end{document}\n";
  }

  /**
   * Sets text in typewriter type, which has each ASCII character at its own code.
   *
   * @throws Refusal if TeX's memory might not hold it
   */
  public static String code(String text) {
    StringBuilder out = new StringBuilder("\\texttt{");
    int[] characters = text.codePoints().toArray();
    int accents = 0;
    for (int i = 0; i < characters.length; i++) {
      // TeX reads a line whole, and sets a run of spaces as one.
      out.append(i > 0 && i % LINE == 0 ? "\\penalty5000%\n{}" : "");
      out.append(
          characters[i] == ' ' && i > 0 && characters[i - 1] == ' '
              ? "\\ "
              : escape(characters[i]));
      accents += characters[i] >= 'À' && characters[i] <= 'ÿ' ? 1 : 0;
      if (out.length() + ACCENT_SIZE * accents > LONGEST_PARAGRAPH) {
        throw new Refusal("this answer is too long for LaTeX; ask for --format text or json");
      }
    }
    return out.append("}").toString();
  }

  /** The same for a line that does not break. It is cut where TeX could no longer measure three. */
  public static String codeInABox(String text) {
    int end = 0;
    for (int width = 0;
        end < text.length() && width < WIDEST_BOX;
        end = text.offsetByCodePoints(end, 1)) {
      width += escape(text.codePointAt(end)).startsWith("\\codepoint") ? CODE_POINT_WIDTH : 1;
    }
    return code(Labels.cut(text, end));
  }

  private static String escape(int c) {
    String character = Character.toString(c);
    if (SYMBOLS.containsKey(character)) {
      return "$\\" + SYMBOLS.get(character) + "$";
    } else if (PLAIN.matchesAllOf(character)) {
      return character;
    }
    return (c > ' ' && c <= '~' ? "{\\char\"%X}" : "\\codepoint{%04X}").formatted(c);
  }
}

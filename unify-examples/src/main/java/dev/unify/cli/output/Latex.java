package dev.unify.cli.output;

import static java.util.stream.Collectors.joining;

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
                  + " ε:epsilon θ:theta λ:lambda μ:mu π:pi ρ:rho σ:sigma τ:tau φ:phi ψ:psi ω:omega");

  private static final CharMatcher PLAIN =
      CharMatcher.inRange('a', 'z')
          .or(CharMatcher.inRange('A', 'Z'))
          .or(CharMatcher.inRange('0', '9'))
          .or(CharMatcher.anyOf(" ()[],.:;=+*/"))
          .or(CharMatcher.inRange('À', 'ÿ').and(CharMatcher.noneOf("ÐÞðþ÷")));

  private Latex() {}

  public static String document(String body) {
    return PREAMBLE + body + "\\end{document}\n";
  }

  /** Sets text in typewriter type, which has each ASCII character at its own code. */
  public static String code(String text) {
    return text.codePoints().mapToObj(Latex::escape).collect(joining("", "\\texttt{", "}"));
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

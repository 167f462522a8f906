package dev.unify.cli.input;

import dev.unify.syntax.SyntaxException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows what comes along when input is pasted from another system. */
public enum Pasted {
  /** From a Prolog, whose own {@code ?-} the parsers read. */
  TERMS("(?:\\||\\d+)\\h(?=\\?-\\h)"),
  /** From the top level of OCaml or Haskell. */
  PROGRAM("(?:(?:utop\\h)?#|ghci>|Prelude>)\\h");

  private static final Pattern TPTP = Pattern.compile("(?m)^\\h*(?:cnf|fof|tff|thf)\\(");

  /** What follows a term that stands alone: a separator, a neck, another term or the end. */
  private static final Pattern LONE = Pattern.compile("[,.\\p{L}]|:-|\\s*+\\z");

  private final String prompt;

  Pasted(String prompt) {
    this.prompt = prompt;
  }

  /** Blanks the prompt of each line, if the text starts with one. Every column stays as it was. */
  String withoutPrompts(String text) {
    Matcher prompts = Pattern.compile("(?m)^\\h*+" + prompt).matcher(text);
    return prompts.find() && text.substring(0, prompts.start()).isBlank()
        ? prompts.replaceAll(found -> " ".repeat(found.group().length()))
        : text;
  }

  /** What the text that has this error is likely to be, or else nothing. */
  String hint(String text, SyntaxException error) {
    String rest = text.substring(error.offset());
    if (this == PROGRAM) {
      return "";
    } else if (TPTP.matcher(text).find()) {
      return "a TPTP formula is not supported; give equations between terms, as in p(X) = p(a)";
    } else if (rest.startsWith("&") || rest.startsWith("∧")) {
      return "there is no operator for a conjunction; separate equations with commas, or write and(S, T)";
    }
    return error.reason().startsWith("expected '='") && LONE.matcher(rest).lookingAt()
        ? "a lone term, such as a fact or a clause, is not an equation; put = between the two terms to unify"
        : "";
  }
}

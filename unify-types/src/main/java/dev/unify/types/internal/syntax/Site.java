package dev.unify.types.internal.syntax;

import com.google.common.base.CharMatcher;
import dev.unify.syntax.Source.Label;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where a reader stands, with the looks ahead by which {@link ForeignSpellings} knows a form. Each
 * is bounded, so reading stays linear.
 */
final class Site {
  private static final int MOST_TOKENS_AHEAD = 100;
  private static final int MOST_TYPE_PARAMETERS = 8;
  private static final int MOST_LETTERS_RUN_TOGETHER = 5;

  final Lexer lexer;
  final BoundWords words;
  final Consumer<Label> onWarning;

  /** Every name that a pattern has bound so far, whatever its scope. */
  final Set<String> values = new HashSet<>();

  /** Every type variable so far. */
  final Set<String> typeVariables = new HashSet<>();

  boolean inCase;
  private final Map<String, Integer> lastPlaces = new HashMap<>();

  Site(Lexer lexer, BoundWords words, Consumer<Label> onWarning) {
    this.lexer = lexer;
    this.words = words;
    this.onWarning = onWarning;
  }

  boolean hasCapitalAfter() {
    return lexer.next().atCapitalized();
  }

  boolean comesLater(String text) {
    return lastPlaces.computeIfAbsent(text, lexer.source::lastIndexOf) > lexer.start();
  }

  /** Whether an {@code of} follows, and an arrow after that. */
  boolean hasOf() {
    Lexer ahead = lexer.next();
    for (int seen = 0; !ahead.atName("of"); seen++, ahead.take()) {
      if (ahead.kind() == Lexer.Kind.END || seen == MOST_TOKENS_AHEAD) {
        return ahead.kind() != Lexer.Kind.END && comesLater(" of");
      }
    }
    return comesLater("->") || comesLater("=>") || comesLater("→") || comesLater("⇒");
  }

  /** Whether an expression starts after this word. */
  boolean hasOperand() {
    Lexer ahead = lexer.next();
    return ahead.atAtom() || ahead.at("let") || ahead.at("match") || ahead.at("if");
  }

  /** {@code a.b} or {@code A.(b)}. */
  boolean hasMember() {
    Lexer member = lexer.touchesStop() ? lexer.next().next() : null;
    return member != null
        && member.isAdjacent()
        && (member.kind() == Lexer.Kind.NAME || member.at("("));
  }

  /** Whether at least so many patterns follow this token, and then a {@code =}. */
  boolean defines(int leastPatterns) {
    Lexer ahead = lexer.next();
    int patterns = 0;
    int depth = 0;
    for (int seen = 0;
        seen < MOST_TOKENS_AHEAD && ahead.kind() != Lexer.Kind.END && (depth > 0 || ahead.atAtom());
        seen++, ahead.take()) {
      patterns += depth == 0 ? 1 : 0;
      depth += ahead.at("(") || ahead.at("[") ? 1 : ahead.at(")") || ahead.at("]") ? -1 : 0;
    }
    if (depth == 0 && ahead.accept(":")) {
      for (int seen = 0;
          seen < MOST_TOKENS_AHEAD
              && (TypeReader.atType(ahead)
                  || ahead.at(")")
                  || ahead.at("*")
                  || ahead.atName("list"));
          seen++) {
        ahead.take();
      }
    }
    return patterns >= leastPatterns && depth == 0 && ahead.at("=");
  }

  boolean isFreeName() {
    return !values.contains(lexer.text()) && !Primitives.SCHEMES.containsKey(lexer.text());
  }

  /** After {@code type} or {@code data}. */
  boolean declaresType() {
    Lexer ahead = lexer.next();
    if (ahead.at("'") || (ahead.at("(") && ahead.next().at("'"))) {
      return true;
    }
    int names = 0;
    for (; ahead.kind() == Lexer.Kind.NAME && names <= MOST_TYPE_PARAMETERS; names++) {
      ahead.take();
    }
    return names > 0 && ahead.at("=");
  }

  /** {@code open M in}, {@code module M =} or {@code exception E of}. */
  boolean declaresLocally() {
    Lexer name = lexer.next();
    Lexer after = name.next();
    return name.atCapitalized()
        && (after.at("in")
            || after.at(".")
            || after.atName("of")
            || (lexer.atName("module") && after.at("=")));
  }

  /** Whether type variables and a full stop start here, as in OCaml's {@code 'a 'b. type}. */
  boolean quantifies() {
    Lexer ahead = lexer.copy();
    while (ahead.accept("'") || ahead.kind() == Lexer.Kind.NAME) {
      ahead.take();
    }
    return ahead.at(".") && !lexer.atCapitalized();
  }

  boolean hasTypeVariable() {
    Lexer ahead = lexer.next();
    return !ahead.onNewLine() && (ahead.kind() == Lexer.Kind.NAME || ahead.at("'"));
  }

  /** {@code mu t. T}, or {@code µt. T}, which starts with one name. */
  boolean bindsRecursiveType() {
    boolean isJoined = lexer.text().length() > 1 && "µμ".indexOf(lexer.text().charAt(0)) >= 0;
    Lexer ahead = lexer.next();
    if (!isJoined) {
      if (!Set.of("mu", "Mu", "rec", "µ", "μ").contains(lexer.text()) || !hasTypeVariable()) {
        return false;
      }
      ahead.accept("'");
      ahead.take();
    }
    return ahead.accept(".") && !ahead.onNewLine() && TypeReader.atType(ahead);
  }

  /** Whether this {@code as} names the type before it, and is no variable among arguments. */
  boolean namesAType() {
    Lexer ahead = lexer.next();
    return hasTypeVariable()
        && !typeVariables.contains("as")
        && (ahead.at("'") || typeVariables.contains(ahead.text()));
  }

  /** Whether what follows this colon is a list, and hardly a type. */
  boolean hasListAfter() {
    Lexer first = lexer.next();
    Lexer second = first.next();
    boolean isCall =
        second.atAtom()
            && !second.atName("list")
            && (values.contains(first.text()) || second.next().atAtom());
    boolean isKnownList =
        second.at(")")
            && values.contains(first.text())
            && isPlural(first.text())
            && !first.text().equals(lexer.previous());
    return first.kind() == Lexer.Kind.NUMERAL
        || (first.at("[") && (second.at("]") || second.kind() == Lexer.Kind.NUMERAL))
        || (isVariable(first)
            && (isCall
                || isKnownList
                || second.at(":")
                || (second.at("->") && first.isAdjacent() && isPlural(first.text()))));
  }

  /** The lone type variable after this colon, if it is more likely the rest of a list. */
  @Nullable String likelyTail(boolean inPattern) {
    Lexer first = lexer.next();
    String name = first.text();
    if (!isVariable(first)
        || !(first.next().at(")") || first.next().at("="))
        || typeVariables.contains(name)) {
      return null;
    }
    boolean isTight = first.isAdjacent() && lexer.isAdjacent();
    boolean isLikely =
        inPattern
            ? (inCase && isTight)
                || name.equals("_")
                || (name.equals("t") && lexer.previous().startsWith("h"))
            : values.contains(name) && !name.equals(lexer.previous());
    return isLikely || isPlural(name) ? name : null;
  }

  private static boolean isVariable(Lexer at) {
    return at.kind() == Lexer.Kind.NAME
        && !at.atCapitalized()
        && !at.atName("list")
        && TypeNames.lowerCaseType(at.text()) == null;
  }

  private static boolean isPlural(String name) {
    String stem = TypeNames.stem(name);
    return (stem.length() > 1 && stem.endsWith("s")) || Set.of("rest", "tail", "tl").contains(stem);
  }

  /**
   * Whether this parameter is likely several: its letters are a run, or the body uses some of them
   * as a free name.
   */
  boolean runsLettersTogether() {
    String name = lexer.text();
    Lexer ahead = lexer.next();
    if (name.length() < 2
        || name.length() > MOST_LETTERS_RUN_TOGETHER
        || !name.chars().allMatch(Character::isLetter)
        || !ahead.accept(".")) {
      return false;
    } else if ("abcdefghijklmnopqrstuvwxyz fgx fxy".contains(name)) {
      return true;
    }
    Set<String> bound = new HashSet<>(List.of(name));
    for (int seen = 0;
        seen < MOST_TOKENS_AHEAD && ahead.kind() != Lexer.Kind.END;
        seen++, ahead.take()) {
      if (Set.of("\\", "fun", "let").contains(ahead.previous())) {
        bound.add(ahead.text());
      } else if (ahead.kind() == Lexer.Kind.NAME
          && !bound.contains(ahead.text())
          && !values.contains(ahead.text())
          && CharMatcher.anyOf(name).matchesAllOf(ahead.text())) {
        return true;
      }
    }
    return false;
  }
}

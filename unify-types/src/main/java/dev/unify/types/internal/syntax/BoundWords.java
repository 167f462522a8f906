package dev.unify.types.internal.syntax;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import dev.unify.syntax.SyntaxException;
import dev.unify.types.Expr;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Tracks which of the words with a meaning of their own the program binds where the reader stands.
 */
final class BoundWords {
  /** These bind tightly to a parenthesis. */
  static final Set<String> TIGHT = Set.of("succ", "pred", "iszero", "isZero", "fix");

  private static final Set<String> ALL =
      ImmutableSet.<String>builder()
          .addAll(TIGHT)
          .addAll(ForeignSpellings.WORDS)
          .add("zero", "True", "False", "mod", "function", "lambda", "fn", "µ", "μ")
          .build();

  /** By the offset of a form, what it turned out to bind only after its scope had been read. */
  private final Map<Integer, Set<String>> boundLate = new HashMap<>();

  private Set<String> bound = Set.of();

  /** What a first reading takes every {@code let rec} to bind. */
  private Set<String> guessed = Set.of();

  boolean isSpecial(String word) {
    return ALL.contains(word) && !bound.contains(word);
  }

  boolean isTight(String word) {
    return TIGHT.contains(word) && !bound.contains(word);
  }

  Set<String> mark() {
    return bound;
  }

  void restore(Set<String> mark) {
    bound = mark;
  }

  void bind(Expr pattern) {
    bindAll(boundBy(pattern));
  }

  /** Notes for a second reading that the form at this offset binds what the pattern does. */
  void noteLate(int offset, Expr pattern) {
    for (String word : boundBy(pattern)) {
      boundLate.computeIfAbsent(offset, unused -> new HashSet<>()).add(word);
    }
  }

  void bindNoted(int offset) {
    if (!boundLate.isEmpty()) {
      bindAll(boundLate.getOrDefault(offset, Set.of()));
    }
  }

  void bindRecursive(int offset) {
    bindNoted(offset);
    bindAll(guessed);
  }

  /**
   * Prepares to read again after a syntax error, which may come of a {@code let rec} that uses a
   * word before it binds it. Returns false if none can.
   */
  boolean guessRecursive(String text) {
    Set<String> words = new HashSet<>();
    try {
      for (Lexer lexer = new Lexer(text); lexer.kind() != Lexer.Kind.END; ) {
        if (!lexer.accept("rec") && !lexer.accept("and")) {
          lexer.take();
        } else if (ALL.contains(lexer.text())) {
          words.add(lexer.text());
        }
      }
    } catch (SyntaxException unclosedComment) {
      return false;
    }
    guessed = words;
    bound = Set.of();
    return !words.isEmpty();
  }

  /**
   * Prepares to read again with what the first reading noted. Returns false if that is not needed.
   */
  boolean startSecondReading() {
    boolean isNeeded = !boundLate.isEmpty() || !guessed.isEmpty();
    guessed = Set.of();
    bound = Set.of();
    return isNeeded;
  }

  private void bindAll(Set<String> words) {
    if (!bound.containsAll(words)) {
      bound = Sets.union(bound, words).immutableCopy();
    }
  }

  /** Whether any pattern in the expression binds a tight word. */
  static boolean bindsTightWord(Expr expr) {
    Set<String> words = new HashSet<>();
    for (Expr node : ExprTrees.preorder(expr)) {
      ExprTrees.forEachChild(
          node, (child, binds) -> words.addAll(binds ? boundBy(child) : Set.of()));
    }
    return !Collections.disjoint(TIGHT, words);
  }

  private static Set<String> boundBy(Expr pattern) {
    Set<String> words = new HashSet<>();
    for (Expr part : ExprTrees.preorder(pattern)) {
      if (part instanceof Expr.Name name && ALL.contains(name.name())) {
        words.add(name.name());
      }
    }
    return words;
  }
}

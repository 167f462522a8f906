package dev.unify.types.internal.syntax;

import dev.unify.syntax.Source.Label;
import dev.unify.syntax.Span;
import dev.unify.types.Expr;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the names in the patterns of cases, where some are constants and some only look it. */
final class CasePatterns {
  private final BoundWords words;
  private final Consumer<Label> onWarning;
  private final Set<String> warnedOf = new HashSet<>();

  /** Where the word was read as a constant. */
  private final Set<Span> zeros = new HashSet<>();

  private Expr.@Nullable Name lastUseOfZero;

  CasePatterns(BoundWords words, Consumer<Label> onWarning) {
    this.words = words;
    this.onWarning = onWarning;
  }

  Expr read(Expr.Name name) {
    String word = name.name();
    if (word.equals("zero") && words.isSpecial(word)) {
      zeros.add(name.span());
      return new Expr.Numeral(BigInteger.ZERO, name.span());
    } else if ((word.equals("True") || word.equals("False")) && words.isSpecial(word)) {
      return new Expr.Bool(word.equals("True"), name.span());
    } else if (Character.isUpperCase(word.codePointAt(0)) && warnedOf.add(word)) {
      onWarning.accept(
          new Label(
              name.span(),
              Quoting.name(word)
                  + " is read as a variable, which matches anything; there are no constructors"));
    }
    return name;
  }

  void noteUse(Expr.Name name) {
    lastUseOfZero = name.name().equals("zero") ? name : lastUseOfZero;
  }

  /**
   * A lone case that takes a tuple apart and then uses {@code zero} has named a part, not tested
   * it.
   */
  void review(int start, List<Expr.Clause> cases) {
    if (cases.size() == 1
        && cases.get(0).pattern() instanceof Expr.Tuple tuple
        && lastUseOfZero != null
        && lastUseOfZero.span().start() > start
        && tuple.elements().stream().anyMatch(part -> zeros.contains(part.span()))) {
      words.noteLate(start, lastUseOfZero);
    }
  }
}

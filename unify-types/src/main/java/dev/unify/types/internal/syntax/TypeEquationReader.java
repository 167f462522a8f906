package dev.unify.types.internal.syntax;

import com.google.common.collect.ImmutableList;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.syntax.Source.Label;
import dev.unify.types.TypeOp;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a list of equations between types, with whatever a textbook puts around it. */
public final class TypeEquationReader {
  private static final List<String> SIGNS = List.of("=.=", "=?", "?=", ".=", "~", "∼");

  private static final List<String> NEGATIONS = List.of("\\=", "!=", "=/=", "/=");

  /** Each one costs a look ahead to its end. */
  private static final int MOST_PARENTHESES = 4;

  private final Lexer lexer;
  private final TypeReader types;
  private final @Nullable Consumer<Equation<TypeOp>> onDisequality;
  private final ImmutableList.Builder<Equation<TypeOp>> equations = ImmutableList.builder();

  /**
   * Starts at the beginning of the text.
   *
   * @param onDisequality null if a disequality is an error
   */
  public TypeEquationReader(
      String text,
      Set<String> variables,
      Consumer<Label> onWarning,
      @Nullable Consumer<Equation<TypeOp>> onDisequality) {
    this.lexer = new Lexer(text);
    this.types = new TypeReader(new Site(lexer, new BoundWords(), onWarning), variables, true);
    this.onDisequality = onDisequality;
  }

  public List<Equation<TypeOp>> read() {
    if (atTitleOfAType()) {
      lexer.take();
    }
    while (lexer.kind() != Lexer.Kind.END) {
      lexer.acceptSign("?-");
      readItem(0);
      separator(false);
    }
    return equations.build();
  }

  /** One equation, or any number in brackets. */
  private void readItem(int depth) {
    boolean mayNest = depth < MOST_PARENTHESES;
    boolean hasTitle =
        mayNest
            && (lexer.text().equalsIgnoreCase("mgu") || lexer.text().equalsIgnoreCase("unify"))
            && (lexer.next().at("{") || enclosesEquations(lexer.next()));
    if (hasTitle) {
      lexer.take();
    }
    if (mayNest && lexer.at("{") && !lexer.next().next().at(":")) {
      readGroup("}", false, depth);
    } else if (mayNest && enclosesEquations(lexer)) {
      readGroup(")", hasTitle, depth);
    } else {
      readOne(false);
    }
  }

  /** Whether a leading {@code MGU} stands before the first type, and is no part of it. */
  private boolean atTitleOfAType() {
    Lexer ahead = lexer.next();
    return lexer.text().equalsIgnoreCase("mgu")
        && TypeReader.atType(ahead)
        && !enclosesEquations(ahead)
        && !(lexer.atCapitalized() && !ahead.onNewLine() && isUsedAgain());
  }

  private boolean isUsedAgain() {
    for (Lexer ahead = lexer.next(); ahead.kind() != Lexer.Kind.END; ahead.take()) {
      if (ahead.atName(lexer.text())) {
        return true;
      }
    }
    return false;
  }

  /** Whether a parenthesis opens here, after which an equation could not go on. */
  private static boolean enclosesEquations(Lexer at) {
    if (!at.at("(")) {
      return false;
    }
    Lexer ahead = at.next();
    int depth = 1;
    for (; depth > 0 && ahead.kind() != Lexer.Kind.END; ahead.take()) {
      depth += ahead.at("(") ? 1 : ahead.at(")") ? -1 : 0;
    }
    boolean ends =
        ahead.kind() == Lexer.Kind.END
            || ahead.at(",")
            || ahead.at(")")
            || ahead.at("}")
            || (ahead.at(".") && !ahead.acceptSign(".="));
    return depth == 0
        && (ends || (ahead.onNewLine() && (TypeReader.atType(ahead) || ahead.at("{"))));
  }

  /**
   * @param mayBePair whether a comma may stand for the sign, as in {@code UNIFY(s, t)}
   */
  private void readGroup(String close, boolean mayBePair, int depth) {
    lexer.take();
    for (boolean isFirst = true; !lexer.accept(close); isFirst = false) {
      if (lexer.kind() == Lexer.Kind.END) {
        throw lexer.expected("'" + close + "'");
      } else if (mayBePair && isFirst && !hasSignBeforeComma()) {
        readOne(true);
        lexer.expect(close);
        return;
      }
      lexer.acceptSign("?-");
      readItem(depth + 1);
      separator(lexer.at(close));
    }
  }

  private boolean hasSignBeforeComma() {
    Lexer ahead = lexer.copy();
    for (int depth = 0; depth >= 0 && !(depth == 0 && ahead.at(",")); ahead.take()) {
      if (ahead.kind() == Lexer.Kind.END
          || ahead.at("=")
          || ahead.at("<>")
          || ahead.at("~")
          || ahead.at("∼")
          || ahead.atName("dif")) {
        return true;
      }
      depth += ahead.at("(") ? 1 : ahead.at(")") ? -1 : 0;
    }
    return false;
  }

  private void readOne(boolean isPair) {
    int start = lexer.start();
    if (lexer.atName("dif") && TypeReader.atType(lexer.next())) {
      lexer.take();
      List<Term<TypeOp>> sides = types.readPair();
      addDisequality(start, from(start, sides.get(0), sides.get(1)));
      return;
    }
    Term<TypeOp> left = types.read();
    int middle = lexer.start();
    if (isPair) {
      lexer.expect(",");
      equations.add(from(start, left, types.read()));
    } else if (lexer.accept("<>")) {
      addDisequality(middle, from(start, left, types.read()));
    } else {
      expectEquality();
      equations.add(from(start, left, types.read()));
    }
  }

  private void expectEquality() {
    int at = lexer.start();
    for (String sign : NEGATIONS) {
      if (lexer.acceptSign(sign)) {
        throw lexer.error(
            at,
            "'"
                + sign
                + "' is not supported; to keep two types different, write dif(S, T) or S ≠ T");
      }
    }
    if (SIGNS.stream().noneMatch(lexer::acceptSign)) {
      lexer.expect("=");
    }
  }

  private Equation<TypeOp> from(int start, Term<TypeOp> left, Term<TypeOp> right) {
    return Equation.of(left, right).withOrigin(lexer.spanFrom(start));
  }

  private void addDisequality(int at, Equation<TypeOp> pair) {
    if (onDisequality == null) {
      throw lexer.error(at, "expected an equation, found a disequality");
    }
    onDisequality.accept(pair);
  }

  private void separator(boolean optional) {
    boolean found = lexer.accept(",") || lexer.accept(".") || lexer.onNewLine();
    if (!found && !optional && lexer.kind() != Lexer.Kind.END) {
      throw lexer.expected("',', '.' or a new line after the equation");
    }
  }
}

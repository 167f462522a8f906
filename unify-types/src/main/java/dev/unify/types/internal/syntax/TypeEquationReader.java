package dev.unify.types.internal.syntax;

import com.google.common.base.Ascii;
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
  private static final List<String> SIGNS = List.of("=.=", "=?", "?=", ".=");

  private static final List<String> NEGATIONS = List.of("\\=", "!=", "=/=", "/=");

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
    this.types = new TypeReader(lexer, new TypeNames(variables, onWarning), true);
    this.onDisequality = onDisequality;
  }

  public List<Equation<TypeOp>> read() {
    boolean inCall = skipTitle();
    while (lexer.kind() != Lexer.Kind.END && !(inCall && lexer.at(")"))) {
      lexer.acceptSign("?-");
      if (lexer.at("{") && !lexer.next().next().at(":")) {
        lexer.take();
        readSet();
      } else {
        readOne();
      }
      separator(inCall && lexer.at(")"));
    }
    if (inCall) {
      lexer.expect(")");
      lexer.accept(".");
      lexer.expectEnd();
    }
    return equations.build();
  }

  /** Skips a leading {@code MGU} that is no part of a type. Returns whether it opened a bracket. */
  private boolean skipTitle() {
    Lexer ahead = lexer.next();
    if (!Ascii.equalsIgnoreCase(lexer.text(), "MGU")
        || !(ahead.at("{") || TypeReader.atType(ahead))) {
      return false;
    }
    boolean isCall = ahead.at("(") && enclosesEquations(ahead.next());
    boolean couldBeConstructor =
        !isCall && lexer.atCapitalized() && TypeReader.atType(ahead) && !ahead.onNewLine();
    if (couldBeConstructor && isUsedAgain()) {
      return false;
    }
    lexer.take();
    return isCall && lexer.accept("(");
  }

  private boolean isUsedAgain() {
    for (Lexer ahead = lexer.next(); ahead.kind() != Lexer.Kind.END; ahead.take()) {
      if (ahead.atName(lexer.text())) {
        return true;
      }
    }
    return false;
  }

  /** Whether an open parenthesis closes only at the end, so that it cannot belong to one side. */
  private static boolean enclosesEquations(Lexer ahead) {
    for (int depth = 1; depth > 0 && ahead.kind() != Lexer.Kind.END; ahead.take()) {
      depth += ahead.at("(") ? 1 : ahead.at(")") ? -1 : 0;
    }
    ahead.accept(".");
    return ahead.kind() == Lexer.Kind.END;
  }

  private void readSet() {
    while (!lexer.accept("}")) {
      if (lexer.kind() == Lexer.Kind.END) {
        throw lexer.expected("'}'");
      }
      readOne();
      separator(lexer.at("}"));
    }
  }

  private void readOne() {
    int start = lexer.start();
    if (lexer.atName("dif") && TypeReader.atType(lexer.next())) {
      lexer.take();
      List<Term<TypeOp>> sides = types.readPair();
      addDisequality(start, from(start, sides.get(0), sides.get(1)));
      return;
    }
    Term<TypeOp> left = types.read();
    int middle = lexer.start();
    if (lexer.accept("<>")) {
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

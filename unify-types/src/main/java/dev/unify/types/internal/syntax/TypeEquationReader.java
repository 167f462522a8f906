package dev.unify.types.internal.syntax;

import com.google.common.collect.Iterables;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.internal.text.EquationGrammar;
import dev.unify.syntax.Source.Label;
import dev.unify.syntax.SyntaxException;
import dev.unify.types.TypeOp;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads equations between types. */
public final class TypeEquationReader extends EquationGrammar<Lexer, TypeOp> {
  private static final List<String> SIGNS = List.of("=.=", "=?", "?=", ".=", "~", "∼");
  private static final List<String> NEGATIONS = List.of("\\=", "!=", "=/=", "/=");

  private final TypeReader types;
  private final int firstToken;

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
    super(new Lexer(text), "types", onDisequality);
    this.types = new TypeReader(new Site(in, new BoundWords(), onWarning), variables, true);
    this.firstToken = in.start();
  }

  @Override
  protected Term<TypeOp> side(boolean isLast) {
    return types.read();
  }

  @Override
  protected boolean atSideAndComma() {
    Site ahead = new Site(in.copy(), new BoundWords(), warning -> {});
    try {
      new TypeReader(ahead, Set.of(), true).read();
      return !in.atName("dif") && ahead.lexer.at(",");
    } catch (SyntaxException notAType) {
      return false;
    }
  }

  @Override
  protected void readOne() {
    int start = in.start();
    if (in.atName("dif") && TypeReader.atType(in.next())) {
      in.skipToken();
      List<Term<TypeOp>> sides = types.readPair();
      addDisequality(start, start, sides.get(0), sides.get(1));
    } else {
      readAfter(start, types.read());
    }
  }

  @Override
  protected boolean acceptEquality() {
    String negation = Iterables.find(NEGATIONS, in::isWritten, null);
    if (negation != null) {
      throw unsupportedNegation(negation);
    }
    return Iterables.any(SIGNS, in::acceptSign) || in.accept("=");
  }

  @Override
  protected boolean acceptDisequality() {
    return in.accept("<>");
  }

  @Override
  protected boolean continuesSide(Lexer at) {
    return at.isWritten(".=")
        || !(at.peek() == Lexer.END || ",.)}{".indexOf(at.peek()) >= 0 || TypeReader.atType(at));
  }

  /** A record, which {@link ForeignSpellings} refuses by name. */
  @Override
  protected boolean isBraceOfASide() {
    return in.next().next().at(":");
  }

  /**
   * Only the text's first {@code MGU} may stand right before a type, and not if it is a
   * constructor.
   */
  @Override
  protected boolean isTitleOfASide() {
    Lexer ahead = in.next();
    if (in.start() != firstToken
        || !in.text().equalsIgnoreCase("mgu")
        || !TypeReader.atType(ahead)) {
      return ahead.at("{");
    }
    if (!in.atCapitalized() || ahead.onNewLine()) {
      return true;
    }
    while (ahead.peek() != Lexer.END && !ahead.atName(in.text())) {
      ahead.skipToken();
    }
    return ahead.peek() == Lexer.END;
  }

  @Override
  protected void skipPrompt() {
    in.acceptSign("?-");
  }
}

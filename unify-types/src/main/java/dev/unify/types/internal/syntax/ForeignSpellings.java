package dev.unify.types.internal.syntax;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import dev.unify.syntax.SyntaxException;
import java.util.Map;

/**
 * Names what other MLs have and this language lacks, at the first token that shows it. Each method
 * is for one place in the grammar, and returns if nothing of the kind starts there.
 */
final class ForeignSpellings {
  private static final String MODULE =
      "a module is not supported; define the function yourself, with `let`";
  private static final String DECLARATION =
      "a type declaration is not supported; use Nat, Bool, lists, tuples and functions";
  private static final String EXCEPTION = "an exception is not supported";
  private static final String FORALL =
      "`forall` is not supported; leave the quantifier out, and keep its variables";
  private static final String RECORD = "a record is not supported; use a tuple";

  /** The words that start such a form, unless the program binds them. */
  static final Map<String, String> WORDS =
      ImmutableMap.<String, String>builder()
          .put("module", MODULE)
          .put("open", MODULE)
          .put("include", MODULE)
          .put("import", MODULE)
          .put("type", DECLARATION)
          .put("datatype", DECLARATION)
          .put("data", DECLARATION)
          .put("exception", EXCEPTION)
          .put("raise", EXCEPTION)
          .put("try", EXCEPTION)
          .put("failwith", EXCEPTION + ", nor is a string literal")
          .put("invalid_arg", EXCEPTION + ", nor is a string literal")
          .buildOrThrow();

  private static final int MOST_TYPE_PARAMETERS = 8;

  private final Lexer lexer;
  private final BoundWords words;
  private final int lastWith;

  ForeignSpellings(Lexer lexer, BoundWords words) {
    this.lexer = lexer;
    this.words = words;
    this.lastWith = lexer.source().lastIndexOf("with");
  }

  /** Where an atom could start, in an expression or a pattern. */
  void refuseAtom() {
    if (lexer.at("{")) {
      throw here(RECORD);
    } else if (atString(lexer)) {
      throw here("a string literal is not supported");
    } else if (lexer.at("'")) {
      throw here("a character or string literal is not supported");
    }
  }

  /** Where an operand must start, and no atom does. */
  void refuseOperand() {
    refuseAtom();
    if (lexer.at("-")) {
      throw here("negation is not supported; numbers are natural");
    }
  }

  /** At an opening parenthesis. */
  void refuseUnit() {
    if (lexer.source().startsWith("()", lexer.start())) {
      throw here("the value `()` is not supported; use any other, such as 0");
    }
  }

  /** Where an infix operator could stand. */
  void refuseOperator() {
    if (lexer.source().startsWith("==", lexer.start())
        || lexer.source().startsWith("!=", lexer.start())) {
      throw here("this operator is not supported; compare with = or <>");
    }
  }

  /** At a name in an expression. */
  void refuseName() {
    if (lexer.touchesStop()) {
      Lexer member = lexer.next().next();
      if (member.isAdjacent() && (member.kind() == Lexer.Kind.NAME || member.at("("))) {
        throw here(lexer.atCapitalized() ? MODULE : RECORD);
      }
    }
    String reason = WORDS.get(lexer.text());
    if (reason != null && words.isSpecial(lexer.text()) && startsForm(lexer.next())) {
      throw here(reason);
    }
  }

  /** Whether what follows the word shows that it is no free name. */
  private boolean startsForm(Lexer ahead) {
    return switch (lexer.text()) {
      case "type", "datatype" -> atDeclaredType(ahead);
      case "data" -> ahead.atCapitalized() && atDeclaredType(ahead);
      case "raise" -> ahead.atCapitalized() || (ahead.at("(") && ahead.next().atCapitalized());
      case "try" ->
          (ahead.atAtom() || ahead.at("let") || ahead.at("match") || ahead.at("if"))
              && lastWith > lexer.start();
      case "failwith", "invalid_arg" -> atString(ahead);
      default -> ahead.atCapitalized();
    };
  }

  private static boolean atDeclaredType(Lexer ahead) {
    if (ahead.at("'") || (ahead.at("(") && ahead.next().at("'"))) {
      return true;
    }
    int names = 0;
    for (; ahead.kind() == Lexer.Kind.NAME && names <= MOST_TYPE_PARAMETERS; names++) {
      ahead.take();
    }
    return names > 0 && ahead.at("=");
  }

  /** After {@code let}. */
  void refuseLocalDeclaration() {
    if (lexer.atName("open") || lexer.atName("module") || lexer.atName("exception")) {
      Lexer name = lexer.next();
      Lexer after = name.next();
      if (name.atCapitalized()
          && (after.at("in")
              || after.at(".")
              || after.atName("of")
              || (lexer.atName("module") && after.at("=")))) {
        throw here(requireNonNull(WORDS.get(lexer.text())));
      }
    }
  }

  /** At a name in the pattern of a case. */
  void refuseConstructor() {
    if (lexer.atCapitalized()) {
      Lexer ahead = lexer.next();
      if (ahead.atAtom() && !ahead.atName("when") && !ahead.atName("as")) {
        throw here(
            "a constructor with an argument is not supported, as there are no type declarations");
      }
    }
  }

  /** Where a pattern has ended. */
  void refuseAfterPattern() {
    if (lexer.at("|")) {
      throw here("an or-pattern is not supported; give each pattern a case of its own");
    } else if (lexer.atName("when") || lexer.at("if")) {
      throw here("a guard is not supported; use `if` after the arrow");
    } else if (lexer.atName("as")) {
      throw here("`as` is not supported in a pattern; name the value with `let`");
    }
  }

  /** Where a type could start. */
  static void refuseType(Lexer lexer) {
    if (lexer.at("{")) {
      throw lexer.error(lexer.start(), RECORD);
    } else if (lexer.at("∀") || (lexer.atName("forall") && startsVariable(lexer.next()))) {
      throw lexer.error(lexer.start(), FORALL);
    }
  }

  /** At the colon after the name in a {@code let}, for OCaml's {@code 'a 'b. type}. */
  void refuseQuantifier() {
    if (lexer.at(":")) {
      Lexer ahead = lexer.next();
      int start = ahead.start();
      while (ahead.accept("'") || ahead.kind() == Lexer.Kind.NAME) {
        ahead.take();
      }
      if (ahead.at(".") && !lexer.next().atCapitalized()) {
        throw lexer.error(start, FORALL);
      }
    }
  }

  /** At a type's name, in a place where no full stop can follow the type. */
  static void refuseQualifiedType(Lexer lexer) {
    if (lexer.atCapitalized() && lexer.touchesStop()) {
      throw lexer.error(lexer.start(), "a module is not supported; name the type alone");
    }
  }

  /** After a type, on its line. */
  static void refusePostfixType(Lexer lexer) {
    if (lexer.kind() == Lexer.Kind.NAME) {
      throw lexer.error(
          lexer.start(),
          "a type after its argument is not supported, except `list`; write the constructor first, with a capital");
    }
  }

  private static boolean startsVariable(Lexer ahead) {
    return !ahead.onNewLine() && (ahead.kind() == Lexer.Kind.NAME || ahead.at("'"));
  }

  private static boolean atString(Lexer at) {
    return at.at("\"") || at.at("“");
  }

  private SyntaxException here(String reason) {
    return lexer.error(lexer.start(), reason);
  }
}

package dev.unify.types.internal.syntax;

import static dev.unify.types.internal.syntax.Place.ATOM;
import static dev.unify.types.internal.syntax.Place.CASE_NAME;
import static dev.unify.types.internal.syntax.Place.COMMAS_IN_LIST;
import static dev.unify.types.internal.syntax.Place.DECLARED_TYPE;
import static dev.unify.types.internal.syntax.Place.DEFINITION;
import static dev.unify.types.internal.syntax.Place.ENCLOSED_TYPE;
import static dev.unify.types.internal.syntax.Place.EXPRESSION;
import static dev.unify.types.internal.syntax.Place.EXPRESSION_COLON;
import static dev.unify.types.internal.syntax.Place.MISSING_ATOM;
import static dev.unify.types.internal.syntax.Place.NAME;
import static dev.unify.types.internal.syntax.Place.OPERATOR;
import static dev.unify.types.internal.syntax.Place.PARAMETER;
import static dev.unify.types.internal.syntax.Place.PATTERN_COLON;
import static dev.unify.types.internal.syntax.Place.PATTERN_END;
import static dev.unify.types.internal.syntax.Place.STATEMENT;
import static dev.unify.types.internal.syntax.Place.TYPE;
import static dev.unify.types.internal.syntax.Place.TYPE_ARGUMENT;
import static dev.unify.types.internal.syntax.Place.TYPE_END;
import static dev.unify.types.internal.syntax.Place.UNEXPECTED;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.syntax.Source.Label;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The one table of what other languages write and this one lacks or reads otherwise. The readers
 * only say at which {@link Place} they stand. There the first row that fits refuses or warns.
 */
final class ForeignSpellings {
  /** Stands for the first token of a row that any name can start. */
  private static final String ANY_NAME = "<name>";

  private static final String MODULE =
      "a module is not supported; define the function yourself, with `let`";
  private static final String DECLARATION =
      "a type declaration is not supported; use Nat, Bool, lists, tuples and functions";
  private static final String EXCEPTION = "an exception is not supported";
  private static final String FORALL =
      "`forall` is not supported; leave the quantifier out, and keep its variables";
  private static final String RECORD = "a record is not supported; use a tuple";
  private static final String RECURSIVE =
      " is not supported; for a recursive type, give `solve --types --recursive` an equation such as t = Nat -> t";
  private static final String CONS = "to put an element before a list, write `::`";

  /** The words that start a foreign form at a {@link Place#NAME}, unless the program binds them. */
  static final Set<String> WORDS =
      Set.of(
          "module",
          "open",
          "include",
          "import",
          "type",
          "datatype",
          "data",
          "exception",
          "raise",
          "try",
          "failwith",
          "invalid_arg",
          "case",
          "val",
          "letrec");

  /**
   * @param message null where the row does not fit. In a refusal, {token} stands for the token.
   */
  private record Row(boolean refuses, Function<Site, @Nullable String> message) {}

  private static final Map<Place, Map<String, List<Row>>> ROWS = new EnumMap<>(Place.class);

  static {
    // Forms that the language lacks.
    refuse(ATOM, "{", RECORD);
    refuse(ATOM, "\" “", "a string literal is not supported");
    refuse(ATOM, "'", "a character or string literal is not supported");
    refuse(MISSING_ATOM, "-", "negation is not supported; numbers are natural");
    refuse(
        ATOM,
        "(",
        at -> at.lexer.isWritten("()"),
        "the value `()` is not supported; use any other, such as 0");
    refuse(NAME, ANY_NAME, at -> at.hasMember() && at.lexer.atCapitalized(), MODULE);
    refuse(NAME, ANY_NAME, Site::hasMember, RECORD);
    refuse(NAME, "module open include import", Site::hasCapitalAfter, MODULE);
    refuse(NAME, "type datatype", Site::declaresType, DECLARATION);
    refuse(NAME, "data", at -> at.hasCapitalAfter() && at.declaresType(), DECLARATION);
    refuse(NAME, "exception raise", Site::hasCapitalAfter, EXCEPTION);
    refuse(
        NAME,
        "raise",
        at -> at.lexer.next().at("(") && at.lexer.next().next().atCapitalized(),
        EXCEPTION);
    refuse(NAME, "try", at -> at.hasOperand() && at.comesLater("with"), EXCEPTION);
    refuse(
        NAME,
        "failwith invalid_arg",
        at -> at.lexer.next().at("\"") || at.lexer.next().at("“"),
        EXCEPTION + ", nor is a string literal");
    refuse(DEFINITION, "open module", Site::declaresLocally, MODULE);
    refuse(DEFINITION, "exception", Site::declaresLocally, EXCEPTION);
    refuse(
        CASE_NAME,
        ANY_NAME,
        at ->
            at.lexer.atCapitalized()
                && at.lexer.next().atAtom()
                && !at.lexer.next().atName("when")
                && !at.lexer.next().atName("as"),
        "a constructor with an argument is not supported, as there are no type declarations");
    refuse(PATTERN_END, "|", "an or-pattern is not supported; give each pattern a case of its own");
    refuse(PATTERN_END, "when if", "a guard is not supported; use `if` after the arrow");
    refuse(PATTERN_END, "as", "`as` is not supported in a pattern; name the value with `let`");

    // Other spellings of forms that it has.
    refuse(
        OPERATOR,
        "= !",
        at -> at.lexer.isWritten("==") || at.lexer.isWritten("!="),
        "this operator, {token}, is not supported; compare with = or <>");
    refuse(
        NAME,
        "case",
        at -> at.hasOperand() && at.hasOf(),
        "`case ... of` is not supported; write `match M with P -> N | Q -> R`");
    refuse(OPERATOR, "&", "this operator, {token}, is not supported; for a conjunction, write &&");
    refuse(
        OPERATOR,
        "+ - * /",
        at -> at.lexer.touchesStop(),
        "a float operator is not supported; numbers are natural");
    refuse(NAME, "letrec", at -> at.defines(1), "`letrec` is not supported; write `let rec`");
    for (Place place : List.of(EXPRESSION, UNEXPECTED)) {
      refuse(
          place,
          "fun",
          at -> at.defines(2),
          "`fun f x = ...` is not supported; write `let rec f x = ...`");
    }
    refuse(
        PATTERN_COLON,
        ":",
        at -> at.hasListAfter() && !at.lexer.next().next().at(")"),
        "':' gives a type here; " + CONS);
    refuse(EXPRESSION_COLON, ":", Site::hasListAfter, "':' gives a type here; " + CONS);
    refuse(
        UNEXPECTED,
        ":",
        at -> at.lexer.quoted().equals("':'"),
        "':' is not supported here; " + CONS + ", and to give a type, (M : T)");

    // Types.
    refuse(TYPE, "{", RECORD);
    refuse(TYPE, "∀", FORALL);
    refuse(TYPE, "forall", Site::hasTypeVariable, FORALL);
    refuse(DECLARED_TYPE, "' " + ANY_NAME, Site::quantifies, FORALL);
    refuse(TYPE, "rec " + ANY_NAME, Site::bindsRecursiveType, "`mu`" + RECURSIVE);
    refuse(TYPE_ARGUMENT, "as", Site::namesAType, "`as` in a type" + RECURSIVE);
    refuse(TYPE_END, "as", "`as` in a type" + RECURSIVE);
    refuse(
        TYPE_END,
        ANY_NAME,
        "a type after its argument is not supported, except `list`; write the constructor first, with a capital; found {token}");
    refuse(
        ENCLOSED_TYPE,
        ANY_NAME,
        at -> at.lexer.atCapitalized() && at.lexer.touchesStop(),
        "a module is not supported; name the type alone");

    // What it accepts, but another language would read otherwise.
    warn(
        NAME,
        "val",
        at -> at.defines(1),
        "`val` is read as a name, and `=` as a comparison; to define a value, write `let x = ...`");
    warn(
        DEFINITION,
        "val",
        at -> at.defines(1),
        "this defines a function named `val`; to define a value, write `let x = ...` without it");
    warn(
        STATEMENT,
        ANY_NAME,
        at -> !at.lexer.atName("val") && at.isFreeName() && at.defines(1),
        "this is read as a comparison; to define a function, write `let f x = ...`");
    warn(
        COMMAS_IN_LIST,
        "]",
        at -> true,
        "this is read as a list of one tuple; separate elements with `;`, as in [1; 2]");
    add(PATTERN_COLON, ":", false, at -> readAsType(at.likelyTail(true)));
    add(EXPRESSION_COLON, ":", false, at -> readAsType(at.likelyTail(false)));
    add(
        PARAMETER,
        ANY_NAME,
        false,
        at ->
            at.runsLettersTogether()
                ? "`"
                    + at.lexer.text()
                    + "` is read as one parameter; for several, write `λ"
                    + Joiner.on(' ').join(Lists.charactersOf(at.lexer.text()))
                    + ".`"
                : null);
  }

  private ForeignSpellings() {}

  private static @Nullable String readAsType(@Nullable String name) {
    return name == null ? null : Quoting.name(name) + " is read as a type; " + CONS;
  }

  private static void refuse(Place place, String tokens, String message) {
    refuse(place, tokens, at -> true, message);
  }

  private static void refuse(Place place, String tokens, Predicate<Site> fits, String message) {
    add(place, tokens, true, at -> fits.test(at) ? message : null);
  }

  private static void warn(Place place, String tokens, Predicate<Site> fits, String message) {
    add(place, tokens, false, at -> fits.test(at) ? message : null);
  }

  /**
   * @param tokens those that can start the form, with spaces between
   */
  private static void add(
      Place place, String tokens, boolean refuses, Function<Site, @Nullable String> message) {
    for (String token : Splitter.on(' ').split(tokens)) {
      ROWS.computeIfAbsent(place, unused -> new HashMap<>())
          .computeIfAbsent(token, unused -> new ArrayList<>())
          .add(new Row(refuses, message));
    }
  }

  /** Returns unless a form that is refused starts at the site's token. */
  static void check(Place place, Site site) {
    Map<String, List<Row>> rows = requireNonNull(ROWS.get(place));
    String token = site.lexer.text();
    boolean isBound = place == NAME && !site.words.isSpecial(token);
    if ((isBound || !applyFirst(rows.get(token), site)) && site.lexer.kind() == Lexer.Kind.NAME) {
      applyFirst(rows.get(ANY_NAME), site);
    }
  }

  @CanIgnoreReturnValue
  private static boolean applyFirst(@Nullable List<Row> rows, Site site) {
    for (Row row : rows == null ? List.<Row>of() : rows) {
      String message = row.message().apply(site);
      if (message != null && row.refuses()) {
        throw site.lexer.error(site.lexer.start(), message.replace("{token}", site.lexer.quoted()));
      } else if (message != null) {
        site.onWarning.accept(new Label(site.lexer.span(), message));
        return true;
      }
    }
    return false;
  }
}

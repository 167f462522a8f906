package dev.unify.cli.terms;

import com.google.common.base.Ascii;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.cli.input.VariablesOption;
import dev.unify.cli.output.Labels;
import dev.unify.syntax.Source.Label;
import dev.unify.syntax.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Notices the notation of logic and AI textbooks, as in {@code Knows(John, x)}. It has the letter
 * cases of Prolog's the other way round, so it parses, and means something else.
 */
public final class LowerCaseVariables {
  /** A notation shows in the first lines. */
  private static final int MOST_CHARACTERS_READ = 20_000;

  private static final int LONGEST_NAME = 200;

  /** A comment or a quoted text; or else a name, and a parenthesis if one follows. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "%.*|/\\*(?s:.*?)\\*/|'[^'\\n]*'|\"[^\"\\n]*\"|([\\p{L}\\p{N}_]+)(\\h*[({])?");

  private final Set<String> usual = new TreeSet<>();
  private final Set<String> letters = new TreeSet<>();
  private @Nullable Label firstCapitalized;
  private boolean hasCapitalizedOperator;
  private boolean hasVariable;
  private boolean hasWordAsVariable;
  private boolean hasPrologsVariable;

  private LowerCaseVariables(String text) {
    Matcher token = TOKEN.matcher(text).region(0, Math.min(text.length(), MOST_CHARACTERS_READ));
    while (token.find()) {
      String name = token.group(1);
      if (name != null && !name.equalsIgnoreCase("unify") && !name.equalsIgnoreCase("mgu")) {
        note(name, token.group(2) != null, new Span(token.start(1), token.end(1)));
      }
    }
  }

  private void note(String name, boolean hasArguments, Span span) {
    String stem = VariablesOption.stem(name);
    boolean isCapitalized = Character.isUpperCase(name.codePointAt(0));
    if (hasArguments) {
      hasCapitalizedOperator |= isCapitalized;
    } else if (isCapitalized || name.startsWith("_")) {
      hasVariable = true;
      hasWordAsVariable |= stem.length() > 2;
      hasPrologsVariable |= !isCapitalized || isUsual(Ascii.toLowerCase(stem));
      firstCapitalized = firstCapitalized == null ? new Label(span, name) : firstCapitalized;
    } else if (isUsual(stem)) {
      usual.add(stem);
    } else if (stem.length() == 1) {
      letters.add(stem);
    }
  }

  private static boolean isUsual(String stem) {
    return stem.length() == 1 ? "uvwxyz".contains(stem) : stem.equals("xs") || stem.equals("ys");
  }

  /** Empty if the text looks like Prolog's, or has no variable to be misread. */
  public static Optional<Label> warning(String text) {
    LowerCaseVariables seen = new LowerCaseVariables(text);
    Label first = seen.firstCapitalized;
    if (first == null || !seen.looksLikeATextbook()) {
      return Optional.empty();
    }
    return Optional.of(
        new Label(
            first.span(),
            "`"
                + Labels.cut(first.text(), LONGEST_NAME)
                + "` is read as a variable, and names in lower case as constants; for the other way round, give "
                + seen.option(List.of())));
  }

  private boolean looksLikeATextbook() {
    return usual.isEmpty()
        ? hasCapitalizedOperator && !hasPrologsVariable && (hasWordAsVariable || !letters.isEmpty())
        : hasCapitalizedOperator || !hasPrologsVariable;
  }

  /**
   * The hint for a failure, if it is at a constant that may have been meant as a variable.
   *
   * @param parts those that disagree
   */
  public static Optional<String> hint(
      String text, VariablesOption variables, Collection<? extends Term<?>> parts) {
    LowerCaseVariables seen = new LowerCaseVariables(text);
    List<String> constants = new ArrayList<>();
    for (Term<?> part : parts) {
      if (part instanceof App<?> app
          && app.arity() == 0
          && app.op() instanceof String name
          && !name.isEmpty()
          && Character.isLowerCase(name.codePointAt(0))) {
        constants.add(name);
      }
    }
    Optional<String> suspect =
        constants.stream().filter(name -> isUsual(VariablesOption.stem(name))).findFirst();
    if (variables.isGiven()) {
      return suspect
          .filter(variables.test().negate())
          .map(name -> name + " is a constant here, since --variables does not name it");
    }
    return suspect
        .or(() -> constants.stream().filter(name -> !seen.hasVariable).findFirst())
        .map(name -> Labels.cut(name, LONGEST_NAME))
        .map(
            name ->
                name
                    + " is a constant here; variables are capitalized, as in X, unless you give "
                    + seen.option(List.of(name)));
  }

  private String option(List<String> suspects) {
    Set<String> names = new TreeSet<>(usual.isEmpty() && suspects.isEmpty() ? letters : usual);
    suspects.forEach(name -> names.add(VariablesOption.stem(name)));
    return "--variables=" + (names.isEmpty() ? "x,y,z" : String.join(",", names));
  }
}

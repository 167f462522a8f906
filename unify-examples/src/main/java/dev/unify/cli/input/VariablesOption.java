package dev.unify.cli.input;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import dev.unify.cli.output.Refusal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The option that says which names are variables. */
public final class VariablesOption {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{N}_']*");

  private static final CharMatcher INDEX =
      CharMatcher.inRange('0', '9').or(CharMatcher.inRange('₀', '₉')).or(CharMatcher.anyOf("_'"));

  @Option(
      names = "--variables",
      split = ",",
      paramLabel = "NAME",
      description =
          "Read these names as variables, also with an index: x covers x1. In terms, any other name"
              + " is then a constant.")
  private List<String> names = new ArrayList<>();

  public Set<String> names() {
    Set<String> checked = new HashSet<>();
    for (String name : Lists.transform(names, String::strip)) {
      if (!NAME.matcher(name).matches()) {
        throw new Refusal(
            "--variables takes names, as in --variables=X,T, but is given '" + name + "'");
      }
      checked.add(Normalizer.normalize(name, Normalizer.Form.NFC));
    }
    return checked;
  }

  public boolean isGiven() {
    return !names.isEmpty();
  }

  /** Whether a name is one of those given, with or without an index. */
  public Predicate<String> test() {
    Set<String> given = names();
    return name -> given.contains(name) || given.contains(stem(name));
  }

  public static String stem(String name) {
    return INDEX.trimTrailingFrom(name);
  }
}

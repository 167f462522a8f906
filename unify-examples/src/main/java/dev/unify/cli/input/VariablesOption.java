package dev.unify.cli.input;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The option that makes capitalized names in types variables. */
public final class VariablesOption {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{N}_']*");

  @Option(
      names = "--variables",
      split = ",",
      paramLabel = "NAME",
      description =
          "In types, read these capitalized names as variables, also with an index: X covers X1.")
  private List<String> names = new ArrayList<>();

  public Set<String> names() {
    Set<String> checked = new HashSet<>();
    for (String name : Lists.transform(names, String::strip)) {
      if (!NAME.matcher(name).matches()) {
        throw new Refusal(
            "--variables takes names, as in --variables=X,T, but is given '" + name + "'");
      }
      checked.add(name);
    }
    return checked;
  }
}

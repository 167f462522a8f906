package dev.unify.bench.workloads;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.unify.Equation;
import dev.unify.Signature;
import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** Problems by name, since a name is all that JMH can pass to the JVM that it starts. */
public final class Work {
  public static final String SMALL = "small";
  public static final String ROOT_CLASH = "root-clash";

  private static final String TPTP = "tptp:";

  private Work() {}

  public static String of(Family family, int size, boolean named) {
    return family.name() + ":" + size + ":" + named;
  }

  public static String of(List<Path> tptpFiles) {
    return tptpFiles.stream().map(Path::toString).collect(joining(File.pathSeparator, TPTP, ""));
  }

  /** Each problem is a list of equations. */
  public static List<List<Equation<Object>>> problems(String name) {
    if (name.equals(SMALL)) {
      return Lists.partition(SmallPairs.generate(), 1);
    } else if (name.equals(ROOT_CLASH)) {
      return Lists.partition(SmallPairs.clashingAtTheRoot(), 1);
    } else if (name.startsWith(TPTP)) {
      return Splitter.on(File.pathSeparator)
          .splitToStream(name.substring(TPTP.length()))
          .flatMap(file -> Tptp.pairs(Path.of(file)).stream())
          .map(pair -> List.of(pair))
          .toList();
    }
    List<String> parts = Splitter.on(':').splitToList(name);
    return List.of(
        Family.valueOf(parts.get(0))
            .equations(Integer.parseInt(parts.get(1)), Boolean.parseBoolean(parts.get(2))));
  }

  /** A problem as the one pair that a Prolog unifier takes. */
  public static Equation<Object> asOnePair(List<Equation<Object>> equations) {
    Signature<Object> signature = Signature.variadic();
    return equations.size() == 1
        ? equations.get(0)
        : Equation.of(
            signature.app("all", Lists.transform(equations, Equation::left)),
            signature.app("all", Lists.transform(equations, Equation::right)));
  }
}

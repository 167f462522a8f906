package dev.unify.bench.harness;

import java.util.ArrayList;
import java.util.List;

/** A workload with its arguments, as words that can be passed to a new JVM. */
public record Job(List<String> words) {
  public static Job of(Class<? extends Workload> type, Object... arguments) {
    List<String> words = new ArrayList<>(List.of(type.getName()));
    for (Object argument : arguments) {
      words.add(argument instanceof Enum<?> constant ? constant.name() : argument.toString());
    }
    return new Job(words);
  }

  Workload prepare() throws ReflectiveOperationException {
    return Class.forName(words.get(0))
        .asSubclass(Workload.class)
        .getConstructor(List.class)
        .newInstance(words.subList(1, words.size()));
  }

  @Override
  public String toString() {
    return String.join(" ", words).replaceFirst("^[a-z.]+", "");
  }
}

package dev.unify.testing;

import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;

/** Runs the generators and the laws outside a property, so that a test can look at what they do. */
final class KitRuns {
  private KitRuns() {}

  /** Values without end, the same for each seed. */
  static <T> Stream<Shrinkable<T>> draws(Arbitrary<T> arbitrary, int seed) {
    Random random = new Random(seed);
    RandomGenerator<T> generator = arbitrary.generator(1000);
    return Stream.generate(() -> generator.next(random));
  }

  /** The message of the first law that is broken. */
  static Optional<String> complaint(Laws<String> laws, Problem<String> problem) {
    try {
      laws.checkAll(problem);
      return Optional.empty();
    } catch (AssertionError broken) {
      return Optional.of(broken.getMessage());
    }
  }
}

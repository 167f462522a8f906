package dev.unify.testing;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/**
 * The decisions behind one generated value. Builders treat 0 as the simplest choice, so a value is
 * shrunk by dropping or lowering its decisions and building it again. That keeps whatever holds by
 * construction.
 */
final class Choices {
  private final IntSupplier source;
  private final List<Integer> made = new ArrayList<>();

  private Choices(IntSupplier source) {
    this.source = source;
  }

  static <T> Arbitrary<T> arbitrary(Function<Choices, T> builder) {
    return Arbitraries.fromGenerator(
        random -> Built.from(builder, () -> random.nextInt(Integer.MAX_VALUE)));
  }

  /** A number from 0 up to, but not including, the bound. */
  int below(int bound) {
    int choice = source.getAsInt() % bound;
    made.add(choice);
    return choice;
  }

  /** True once in so many times. */
  boolean oneIn(int times) {
    return below(times) == times - 1;
  }

  <T> T among(List<T> options) {
    return options.get(below(options.size()));
  }

  private record Built<T>(Function<Choices, T> builder, List<Integer> decisions, T value)
      implements Shrinkable<T> {
    private static final int LONGEST_RUN_DROPPED = 8;

    static <T> Built<T> from(Function<Choices, T> builder, IntSupplier source) {
      Choices choices = new Choices(source);
      T value = builder.apply(choices);
      return new Built<>(builder, choices.made, value);
    }

    @Override
    public ShrinkingDistance distance() {
      return ShrinkingDistance.of(
          decisions.size(), decisions.stream().mapToLong(Integer::longValue).sum());
    }

    @Override
    public Stream<Shrinkable<T>> shrink() {
      ShrinkingDistance distance = distance();
      return IntStream.range(0, decisions.size())
          .boxed()
          .flatMap(this::editsAt)
          .<Shrinkable<T>>map(this::replay)
          .filter(smaller -> smaller.distance().compareTo(distance) < 0);
    }

    private Stream<List<Integer>> editsAt(int index) {
      List<List<Integer>> edits = new ArrayList<>(List.of(decisions.subList(0, index)));
      int decision = decisions.get(index);
      for (int run = Math.min(LONGEST_RUN_DROPPED, decisions.size() - index); run > 0; run--) {
        edits.add(spliced(index, run, List.of()));
        if (decision > 0) {
          edits.add(spliced(index, run, List.of(0)));
        }
      }
      if (decision > 1) {
        edits.add(spliced(index, 1, List.of(decision - 1)));
      }
      return edits.stream();
    }

    private List<Integer> spliced(int index, int length, List<Integer> replacement) {
      List<Integer> edited = new ArrayList<>(decisions.subList(0, index));
      edited.addAll(replacement);
      edited.addAll(decisions.subList(index + length, decisions.size()));
      return edited;
    }

    private Built<T> replay(List<Integer> edited) {
      Iterator<Integer> next = edited.iterator();
      return from(builder, () -> next.hasNext() ? next.next() : 0);
    }
  }
}

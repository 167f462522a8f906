package dev.unify;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unify.cost.Cost;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A test of cost is worth something only if it can fail. */
class CostMeasureTest {
  @Test
  void aQuadraticJobFailsByItsBytesOrByItsSteps() {
    assertThrows(
        AssertionError.class,
        () ->
            Cost.assertLinear(
                n ->
                    () ->
                        IntStream.range(0, n)
                            .forEach(i -> Fixtures.deep(i / 10, Fixtures.v("X")))));
    assertThrows(
        AssertionError.class,
        () ->
            Cost.assertLinear(n -> () -> IntStream.range(0, n * n / 10).forEach(i -> Cost.step())));
  }

  @Test
  void aLinearQuestionIsNotConstant() {
    assertThrows(
        AssertionError.class,
        () -> Cost.assertConstant(n -> () -> Fixtures.deep(n, Fixtures.v("X"))));
  }
}

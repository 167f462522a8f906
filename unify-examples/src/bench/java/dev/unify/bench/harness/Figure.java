package dev.unify.bench.harness;

import com.google.common.math.Quantiles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * A measurement, or the reason that there is none.
 *
 * @param nanos the median time of one operation
 * @param spread half the distance between the quartiles, as a share of the median
 * @param bytes what one operation allocates
 */
public record Figure(double nanos, double spread, double bytes, String obstacle) {
  public static Figure ofSamples(List<Double> nanos, double bytes) {
    double median = Quantiles.median().compute(nanos);
    double range =
        Quantiles.quartiles().index(3).compute(nanos)
            - Quantiles.quartiles().index(1).compute(nanos);
    return new Figure(median, nanos.size() > 1 ? range / 2 / median : Double.NaN, bytes, "");
  }

  public static Figure ofSamples(List<Double> nanos) {
    return ofSamples(nanos, Double.NaN);
  }

  public static Figure missing(String obstacle) {
    return new Figure(Double.NaN, Double.NaN, Double.NaN, obstacle);
  }

  public Figure per(int count) {
    return new Figure(nanos / count, spread, bytes / count, obstacle);
  }

  /** Three significant digits. */
  public static String rounded(double value) {
    return new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    if (!obstacle.isEmpty()) {
      return obstacle;
    }
    int unit = (int) Math.max(0, Math.min(3, Math.log10(nanos) / 3));
    return rounded(nanos / Math.pow(1000, unit))
        + " "
        + List.of("ns", "µs", "ms", "s").get(unit)
        + (Double.isNaN(spread) ? "" : " ±" + Math.round(100 * spread) + "%");
  }
}

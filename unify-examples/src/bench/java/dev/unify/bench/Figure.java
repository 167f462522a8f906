package dev.unify.bench;

import com.google.common.math.Quantiles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * A measurement, or the reason that there is none.
 *
 * @param nanos the time of one operation
 * @param bytes what one operation allocates
 */
record Figure(double nanos, double bytes, String obstacle) {
  /** The lower quartile: other load on the machine only ever adds time. */
  static final int PERCENTILE = 25;

  static Figure ofSamples(List<Double> nanos) {
    return new Figure(Quantiles.percentiles().index(PERCENTILE).compute(nanos), Double.NaN, "");
  }

  static Figure missing(String obstacle) {
    return new Figure(Double.NaN, Double.NaN, obstacle);
  }

  boolean isMeasured() {
    return obstacle.isEmpty();
  }

  Figure per(int count) {
    return new Figure(nanos / count, bytes / count, obstacle);
  }

  /** Three significant digits. */
  static String rounded(double value) {
    return new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    if (!isMeasured()) {
      return obstacle;
    }
    int unit = (int) Math.max(0, Math.min(3, Math.log10(nanos) / 3));
    return rounded(nanos / Math.pow(1000, unit)) + " " + List.of("ns", "µs", "ms", "s").get(unit);
  }
}

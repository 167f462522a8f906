package dev.unify.bench;

import java.util.List;

/**
 * A measurement, or the reason that there is none.
 *
 * @param nanos the median time of one operation
 * @param bytes what one operation allocates
 */
record Figure(double nanos, double bytes, String obstacle) {
  static Figure ofNanos(double nanos) {
    return new Figure(nanos, Double.NaN, "");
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
    return new java.math.BigDecimal(value)
        .round(new java.math.MathContext(3))
        .stripTrailingZeros()
        .toPlainString();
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

package dev.unify.internal.graph;

/**
 * The sizes at which a quick way for small terms hands over to one that scales. No answer depends
 * on them. The tests check that by running again with all of them at their least.
 */
public final class Thresholds {
  private static final boolean AT_LEAST = Boolean.getBoolean("dev.unify.leastThresholds");

  private Thresholds() {}

  public static int of(int usual, int least) {
    return AT_LEAST ? least : usual;
  }
}

package dev.unify.bench.harness;

/** What a JVM costs by itself. */
public final class EmptyProgram {
  private EmptyProgram() {}

  /** Does nothing. */
  public static void main(String[] args) {}
}

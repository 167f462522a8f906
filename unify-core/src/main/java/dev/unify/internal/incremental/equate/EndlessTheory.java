package dev.unify.internal.incremental.equate;

/** A theory passed its limit of steps. Callers know this only as its superclass. */
public final class EndlessTheory extends IllegalStateException {
  private static final long serialVersionUID = 1;

  public EndlessTheory(String detail) {
    super("the theory does not end: " + detail);
  }
}

package dev.unify.internal.incremental;

/** A theory passed its limit of steps. Callers know this only as its superclass. */
final class EndlessTheory extends IllegalStateException {
  private static final long serialVersionUID = 1;

  EndlessTheory(String detail) {
    super("the theory does not end: " + detail);
  }
}

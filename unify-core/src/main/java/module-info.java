/** First-order unification: terms, substitutions, a unifier and an incremental solver. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The module of types is built after this one.
module dev.unify {
  requires com.google.common;
  requires static com.google.errorprone.annotations;
  // Not transitive, or compiling any user's module would need jqwik.
  requires static net.jqwik.api;
  requires static org.jspecify;

  exports dev.unify;
  exports dev.unify.adapt;
  exports dev.unify.match;
  exports dev.unify.syntax;
  exports dev.unify.testing;
  exports dev.unify.theory;
  exports dev.unify.trace;
  exports dev.unify.internal.text to
      dev.unify.types;
}

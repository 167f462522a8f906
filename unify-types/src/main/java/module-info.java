/** Algorithm W for a small ML, built on the public API of {@code dev.unify}. */
@org.jspecify.annotations.NullMarked
module dev.unify.types {
  requires transitive dev.unify;
  requires com.google.common;
  requires static com.google.errorprone.annotations;
  requires static org.jspecify;

  exports dev.unify.types;
}
